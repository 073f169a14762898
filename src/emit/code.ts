import type * as runtime from "../../templates/index.js";

export type RuntimeSymbol = keyof typeof runtime;

/** JavaScript source, with the runtime symbols that it names. A plain string is always data. */
export class Code {
  readonly text: string;
  /** One may be here more than once. */
  readonly symbols: readonly string[];

  constructor(text: string, symbols: readonly string[] = []) {
    this.text = text;
    this.symbols = symbols;
  }
}

/** What can be printed as an expression. Properties that are undefined are left out. */
export type Printable =
  | Code
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly Printable[]
  | { readonly [key: string]: Printable };

// Characters that are invisible, end a line or reorder the text around them in an editor.
const HIDDEN_CHARACTERS = /[\x7f-\xa0\xad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;

// In a page that holds the code inline, these would end the script or hide its end.
const SCRIPT_MARKUP = /<(?=\/?script|!--)/gi;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function escapeHiddenCharacters(code: string): string {
  return code.replace(HIDDEN_CHARACTERS, unicodeEscape);
}

// Most strings are names, which need no escapes.
const PLAIN_TEXT = /^[\w.:/#-]*$/;

export function stringLiteral(text: string): string {
  if (PLAIN_TEXT.test(text)) return `"${text}"`;
  return escapeHiddenCharacters(JSON.stringify(text)).replace(SCRIPT_MARKUP, unicodeEscape);
}

/** Makes schema text safe in a comment of either kind, on one line. */
export function commentText(text: string): string {
  if (PLAIN_TEXT.test(text)) return text;
  return text
    .replace(HIDDEN_CHARACTERS, " ")
    .replace(/\s+/g, " ")
    .replaceAll("*/", "*\\/")
    .replace(SCRIPT_MARKUP, "<\\");
}

function propertyKey(key: string): string {
  if (key === "__proto__") return `["__proto__"]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key);
}

function print(value: Printable, symbols: string[]): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Code) {
    for (const symbol of value.symbols) symbols.push(symbol);
    return value.text;
  }
  if (Array.isArray(value)) return `[${printItems(value as readonly Printable[], ", ", symbols)}]`;
  return printObject(value as Readonly<Record<string, Printable>>, symbols);
}

function printItems(items: readonly Printable[], separator: string, symbols: string[]): string {
  return items.map((item) => print(item, symbols)).join(separator);
}

function printObject(value: Readonly<Record<string, Printable>>, symbols: string[]): string {
  const properties = Object.keys(value)
    .filter((key) => value[key] !== undefined)
    .map((key) => `${propertyKey(key)}: ${print(value[key], symbols)}`);
  return properties.length === 0 ? "{}" : `{ ${properties.join(", ")} }`;
}

/** Builds code from a template. Whatever is interpolated is printed as a literal, unless it is code. */
export function js(parts: TemplateStringsArray, ...values: readonly Printable[]): Code {
  const symbols: string[] = [];
  let text = parts[0]!;
  for (let index = 0; index < values.length; index++)
    text += print(values[index], symbols) + parts[index + 1]!;
  return new Code(text, symbols);
}

export function join(items: readonly Printable[], separator: string): Code {
  const symbols: string[] = [];
  return new Code(printItems(items, separator, symbols), symbols);
}

export function symbol(name: RuntimeSymbol): Code {
  return new Code(name, [name]);
}

/** A call of a runtime function that a bundler may drop when nothing uses the result. */
export function pureCall(name: RuntimeSymbol, ...values: readonly Printable[]): Code {
  return js`/* @__PURE__ */ ${symbol(name)}(${join(values, ", ")})`;
}
