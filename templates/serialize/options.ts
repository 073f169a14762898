import { quote } from "../engine/errors.js";
import {
  countOption,
  type LimitOptions,
  type Limits,
  limitsOf,
} from "../engine/limits.js";
import type { Params } from "../engine/parameters.js";
import { checkCharacters } from "../markup/escape.js";
import { checkBinding } from "../markup/names.js";
import { Refusal } from "../markup/refusal.js";

export interface SerializeOptions extends Omit<
  LimitOptions,
  "maxDoctypeLength" | "maxEntityExpansion"
> {
  /** Whitespace, or a number of spaces, for each level. Mixed and wildcard content get none. */
  readonly indent?: string | number | undefined;
  /** Whether to start with the XML declaration. The default is true. */
  readonly declaration?: boolean | undefined;
  /** The default is "1.0". Only "1.1" can hold control characters, and it needs the declaration. */
  readonly xmlVersion?: "1.0" | "1.1" | undefined;
  /** Prefixes to use instead of the schema's, to namespaces. `""` is the default namespace. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
  /** Namespaces to the locations of their schemas, as hints. `""` is no namespace. */
  readonly schemaLocation?: Readonly<Record<string, string>> | undefined;
  /** The most errors to report. The default is 100. */
  readonly maxErrors?: number | undefined;
  /** The values of the schema's `saxon:param` declarations. */
  readonly params?: Params | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly indent: string;
  readonly declaration: boolean;
  readonly xmlVersion: "1.0" | "1.1";
  readonly prefixes: ReadonlyMap<string, string>;
  /** The attributes of the instance namespace that hold the schemas' locations. */
  readonly hints: readonly (readonly [localName: string, value: string])[];
  readonly maxErrors: number;
  readonly limits: Limits;
  readonly params: Params | undefined;
}

function indentOf(indent: string | number = ""): string {
  if (typeof indent === "number" && Number.isInteger(indent) && indent >= 0) {
    return " ".repeat(indent);
  }
  if (typeof indent === "string" && /^[ \t]*$/.test(indent)) return indent;
  throw new RangeError(
    "the option indent must be a number of spaces, or spaces and tabs",
  );
}

function xmlVersionOf({
  xmlVersion = "1.0",
  declaration,
}: SerializeOptions): "1.0" | "1.1" {
  if (xmlVersion === "1.0" || (xmlVersion === "1.1" && declaration !== false))
    return xmlVersion;
  throw new RangeError(
    'the option xmlVersion must be "1.0", or "1.1" with the XML declaration',
  );
}

const NO_ENTRIES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

/** The entries of an option. One that `check` refuses is the caller's mistake, not the value's. */
function entriesOf(
  options: SerializeOptions,
  name: "prefixes" | "schemaLocation",
  check: (key: string, value: string) => void,
): ReadonlyMap<string, string> {
  if (options[name] === undefined) return NO_ENTRIES;
  const entries = new Map(Object.entries(options[name] ?? {}));
  for (const [key, value] of entries) {
    try {
      if (typeof value !== "string")
        throw new Refusal("value-type", "must be given a string");
      check(key, value);
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      throw new RangeError(
        `${quote(key)} in the option ${name} ${cause.message}`,
        { cause },
      );
    }
  }
  return entries;
}

function hintsOf(options: SerializeOptions): Settings["hints"] {
  const pairs: string[] = [];
  const hints: [string, string][] = [];
  const locations = entriesOf(
    options,
    "schemaLocation",
    (namespace, location) => {
      checkCharacters(`${namespace} ${location}`);
      if (location === "")
        throw new Refusal("value-type", "must be given a location");
    },
  );
  for (const [namespace, location] of locations) {
    // Whitespace separates the pairs, so a URI can hold it only escaped.
    const uri = location.replace(/[ \t\n\r]/g, encodeURIComponent);
    if (namespace === "") hints.push(["noNamespaceSchemaLocation", uri]);
    else pairs.push(namespace, uri);
  }
  return pairs.length === 0
    ? hints
    : [["schemaLocation", pairs.join(" ")], ...hints];
}

export function settingsOf(options: SerializeOptions): Settings {
  return {
    indent: indentOf(options.indent),
    declaration: options.declaration ?? true,
    xmlVersion: xmlVersionOf(options),
    prefixes: entriesOf(options, "prefixes", checkBinding),
    hints: hintsOf(options),
    maxErrors: countOption("maxErrors", options.maxErrors, 100),
    limits: limitsOf(options),
    params: options.params,
  };
}
