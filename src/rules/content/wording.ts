// How messages show particles and sequences of children.
import { UNMENTIONED } from "../../automata/content/terms.js";
import { isRepetition, type Word } from "../../automata/content/words.js";
import type { Term } from "../../model/components.js";
import { describeConstraint } from "../../model/disallowed-names.js";
import type { ExpandedName } from "../../model/names.js";
import type { SourceLocation } from "../../model/source.js";
import { describeDeclaration } from "../descriptions.js";

const MAX_SHOWN_PARTS = 24;

export function describeTerm(term: Term): string {
  if (term.kind === "element") return describeDeclaration(term);
  if (term.kind === "modelGroup") return `the xs:${term.compositor}`;
  return `the wildcard for ${describeConstraint(term.namespaceConstraint, "element")}`;
}

/** Another place than `here`, which the diagnostic itself gives. */
export function describePlace({ uri, line, column }: SourceLocation, here: SourceLocation): string {
  const file = uri === here.uri ? "" : ` of ${uri.slice(uri.lastIndexOf("/") + 1)}`;
  return `line ${line}, column ${column}${file}`;
}

export function describeName({ namespace, localName }: ExpandedName): string {
  if (localName !== UNMENTIONED) return `"${localName}"`;
  if (namespace === UNMENTIONED) return "an element in another namespace";
  return `an element in ${namespace === "" ? "no namespace" : `"${namespace}"`}`;
}

/** `"a", "b" × 3, ("c", "d") × 2` */
export function describeChildren(children: Word<ExpandedName>): string {
  const runs: { text: string; times: number }[] = [];
  for (let part of children) {
    let times = 1;
    for (; isRepetition(part) && part.word.length === 1; part = part.word[0]!) times *= part.times;
    const text = isRepetition(part) ? `(${describeChildren(part.word)})` : describeName(part);
    if (isRepetition(part)) times *= part.times;
    const last = runs.at(-1);
    if (last?.text === text) last.times += times;
    else runs.push({ text, times });
  }
  const parts = runs.map(({ text, times }) => (times === 1 ? text : `${text} × ${times}`));
  const hidden = parts.length - MAX_SHOWN_PARTS;
  if (hidden > 1) parts.splice(MAX_SHOWN_PARTS / 2, hidden, `(${hidden} more)`);
  return parts.join(", ");
}
