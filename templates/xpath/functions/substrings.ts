// Functions and Operators, section 7.5.
import { checkCollation } from "./collation.js";

export function fnContains(text = "", part = "", collation?: string): boolean {
  checkCollation(collation);
  return text.includes(part);
}

export function fnStartsWith(
  text = "",
  part = "",
  collation?: string,
): boolean {
  checkCollation(collation);
  return text.startsWith(part);
}

export function fnEndsWith(text = "", part = "", collation?: string): boolean {
  checkCollation(collation);
  return text.endsWith(part);
}

export function fnSubstringBefore(
  text = "",
  part = "",
  collation?: string,
): string {
  checkCollation(collation);
  return text.slice(0, Math.max(text.indexOf(part), 0));
}

export function fnSubstringAfter(
  text = "",
  part = "",
  collation?: string,
): string {
  checkCollation(collation);
  const index = text.indexOf(part);
  return index < 0 ? "" : text.slice(index + part.length);
}
