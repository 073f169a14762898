// Small pieces of TypeScript's syntax, as text.
import { stringLiteral } from "../code.js";
import { isIdentifierPart, startsIdentifier } from "./identifier-characters.js";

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

/** Of an identifier in PascalCase. An acronym at its start stays one word: `isoCode`. */
export function camelCase(identifier: string): string {
  return identifier.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => {
    const small = capitals.toLowerCase();
    return [...small].every(isIdentifierPart) ? small : capitals;
  });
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
