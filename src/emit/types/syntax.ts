// Small pieces of TypeScript's syntax, as text.
import { ts } from "ts-morph";
import { stringLiteral } from "../code.js";

// The oldest table is the one on which all versions of TypeScript agree.
const LANGUAGE = ts.ScriptTarget.ES5;

function isIdentifierPart(character: string): boolean {
  return (
    ts.isIdentifierPart(character.codePointAt(0)!, LANGUAGE) && /\p{ID_Continue}/u.test(character)
  );
}

function startsIdentifier(text: string): boolean {
  return /^[$_\p{ID_Start}]/u.test(text) && ts.isIdentifierStart(text.codePointAt(0)!, LANGUAGE);
}

/**
 * Keeps acronyms (`USAddress`), keeps numbers apart (`pain.001.09` gives `Pain001_09`), and keeps
 * the final underscore by which some schemas tell `Place_` from `Place`.
 */
export function pascalCase(name: string): string {
  const identifier = name
    .replace(/_(?!$)|\W/gu, (character) =>
      character !== "_" && isIdentifierPart(character) ? character : " ",
    )
    .replace(/(?<=\d) +(?=\d)/g, "_")
    .replace(/(?:^ *| +)(.?)/g, (_, first: string) => {
      const capital = first.toUpperCase();
      return [...capital].every(isIdentifierPart) ? capital : first;
    });
  return startsIdentifier(identifier) ? identifier : `Type${identifier}`;
}

export function propertyKey(name: string): string {
  const isPlain =
    /^[A-Za-z_$][\w$]*$/.test(name) ||
    (startsIdentifier(name) && [...name].every(isIdentifierPart));
  return isPlain ? name : stringLiteral(name);
}

export function literalType(value: string | number | bigint): string {
  if (typeof value === "string") return stringLiteral(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

export function unionOf(members: readonly string[]): string {
  return [...new Set(members)].join(" | ") || "never";
}

export function arrayOf(type: string): string {
  return /[|&]/.test(type) ? `(${type})[]` : `${type}[]`;
}
