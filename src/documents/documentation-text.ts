// The markup inside `xs:documentation`, as text that reads well without it.
import { textContent, type XmlElement } from "./xml/xml-element.js";

/** The labels under which schemas give a component's meaning, beside its bookkeeping. */
export const MEANING_LABEL: RegExp = /^(?:definition|description)$/i;
const ADVICE_LABEL = /^(?:examples?|usage(?:rule)?|notes?|remarks?)$/i;
const BLOCK = /^(?:p|para|div|h[1-6]|ul|ol|dl|dt|dd|pre|blockquote|table|tr)$/;

/** Prose keeps its paragraphs and lists. Of a record, such as CCTS writes, the meaning is kept. */
export function documentationText(documentation: XmlElement): string {
  const [first] = documentation.children;
  if (typeof first === "string" && documentation.children.length === 1) return first;
  const fields = fieldsOf(documentation);
  const labelled = (label: RegExp): XmlElement[] =>
    fields.filter((field) => label.test(field.localName) && textContent(field).trim() !== "");
  const meaning = labelled(MEANING_LABEL);
  if (meaning.length === 0) return documentation.children.map(prose).join("");
  const advice = labelled(ADVICE_LABEL).map(
    (field) => `${field.localName}: ${prose(field).trim()}`,
  );
  return [...meaning.map((field) => prose(field).trim()), ...advice].join("\n\n");
}

/** The elements under one that has no text of its own, at any depth of such wrappers. */
function fieldsOf({ children }: XmlElement, fields: XmlElement[] = []): XmlElement[] {
  if (children.some((child) => typeof child === "string" && child.trim() !== "")) return fields;
  for (const child of children) {
    if (typeof child === "string") continue;
    fields.push(child);
    fieldsOf(child, fields);
  }
  return fields;
}

function prose(node: XmlElement | string): string {
  if (typeof node === "string") return node;
  if (node.localName === "br") return "\n";
  const text = node.children.map(prose).join("");
  if (node.localName === "li") return `\n- ${text.trim()}`;
  if (BLOCK.test(node.localName)) return `\n\n${text}\n\n`;
  return /^t[dh]$/.test(node.localName) ? `${text} ` : text;
}
