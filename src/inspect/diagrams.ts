import { printable } from "../model/printable.js";
import type { StateGraph } from "./state-graph.js";

/** Graphviz reads backslashes and character references in a label. */
function dotText(text: string): string {
  return `"${printable(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

/** Mermaid reads HTML, Markdown and directives in a label, and has its own character references. */
function mermaidText(text: string): string {
  return `"${printable(text).replace(/["#$%&;<>\\`*]/g, (character) => `#${character.charCodeAt(0)};`)}"`;
}

export function dotLines({ states, edges }: StateGraph): string[] {
  return [
    "digraph {",
    "  rankdir=LR;",
    ...states.map(
      ({ label, final }, state) =>
        `  s${state} [label=${dotText(label)}${final ? ", peripheries=2" : ""}];`,
    ),
    ...edges.map(({ from, to, label }) => `  s${from} -> s${to} [label=${dotText(label)}];`),
    "}",
  ];
}

export function mermaidLines({ states, edges }: StateGraph): string[] {
  return [
    "flowchart LR",
    ...states.map(({ label, final }, state) =>
      final ? `  s${state}(((${mermaidText(label)})))` : `  s${state}((${mermaidText(label)}))`,
    ),
    ...edges.map(({ from, to, label }) => `  s${from} -->|${mermaidText(label)}| s${to}`),
  ];
}
