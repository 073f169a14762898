import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--code-font)" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 12px" },
  ".cm-gutters": { background: "var(--panel)", color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "40px", padding: "0 8px" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".faulty-line": { background: "var(--bad-tint)", boxShadow: "inset 3px 0 var(--bad)" },
  ".fault": { textDecoration: "underline wavy var(--bad)", textUnderlineOffset: "3px" },
});

const colours = HighlightStyle.define([
  { tag: [tags.tagName, tags.propertyName], color: "var(--name)" },
  { tag: [tags.attributeName, tags.number], color: "var(--attribute)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.angleBracket, tags.comment, tags.meta], color: "var(--muted)" },
]);

/** What the document's editor and the value's viewer have in common. */
export function appearance(label: string): Extension {
  const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
  return [theme, syntaxHighlighting(colours), EditorView.lineWrapping, attributes];
}

/** In a shadow root CodeMirror adopts style sheets, so the policy need not allow inline styles. */
export function mountEditor(host: HTMLElement): EditorView {
  const root = host.attachShadow({ mode: "open" });
  return new EditorView({ root, parent: root });
}
