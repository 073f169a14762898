import { compilePattern } from "../automata/patterns/compile.js";
import { typeCall } from "../datatypes/type-call.js";
import { isBuiltIn, nearestBuiltIn } from "../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import { type Facet, facetAssertions, preprocessFacets } from "../model/facets.js";
import type { SchemaComponents, XsdVersion } from "../model/schema.js";
import { emitSimpleAnnotation } from "./annotations.js";
import { type Code, js, pureCall } from "./code.js";
import type { Constants } from "./constants.js";
import { emitRewritings } from "./preprocess.js";
import { emitTest } from "./tests.js";

/** A longer enumeration is one string, which is quick to format and is split only when used. */
const MAX_LISTED_VALUES = 32;
const SEPARATORS = [" ", "|", ";", "~", "\0"];

const emitted = new WeakMap<Constants, Map<SimpleTypeDefinition, Code>>();

function packEnumeration(values: readonly string[]): readonly string[] | string {
  if (values.length <= MAX_LISTED_VALUES) return values;
  const text = values.join("");
  const separator = SEPARATORS.find((candidate) => !text.includes(candidate))!;
  return separator + values.join(separator);
}

function emitPattern(
  source: readonly string[],
  message: string | undefined,
  typeName: string,
  xsdVersion: XsdVersion,
  constants: Constants,
): Code {
  // A schema with an invalid pattern does not compile.
  const { constructor, table } = compilePattern(source, xsdVersion)!;
  const facet = { source, matches: pureCall(constructor, table), message };
  return constants.declare(`${typeName} pattern`, js`${facet}`);
}

/** The base of a restriction that adds no facet, which then keeps its own name in the output. */
function equalBase(definition: SimpleTypeDefinition): SimpleTypeDefinition | undefined {
  const { baseTypeDefinition: base, facets } = definition;
  if (base?.kind !== "simpleType" || isBuiltIn(definition)) return undefined;
  const isEqual =
    base.variety === definition.variety &&
    base.missing === definition.missing &&
    base.facets.length === facets.length &&
    facets.every((facet) => base.facets.includes(facet));
  return isEqual ? base : undefined;
}

function nameOf(definition: SimpleTypeDefinition): string {
  const { name, variety, itemTypeDefinition } = definition;
  if (name !== undefined) return name;
  if (itemTypeDefinition !== undefined) return `${nameOf(itemTypeDefinition)} list`;
  return variety === "union" ? "union" : `restricted ${nearestBuiltIn(definition).name!}`;
}

function declare(
  definition: SimpleTypeDefinition,
  schema: SchemaComponents,
  constants: Constants,
): Code {
  const name = nameOf(definition);
  const call = typeCall(definition, schema);
  const patterns = definition.facets.filter((facet) => facet.kind === "pattern");
  const options = {
    itemType: call.itemType && emitSimpleType(call.itemType, schema, constants),
    memberTypes: call.memberTypes?.map((member) => emitSimpleType(member, schema, constants)),
    ...call.options,
    patterns: call.patterns?.map((source, step) =>
      emitPattern(source, patterns[step]!.message, name, schema.xsdVersion, constants),
    ),
    enumeration: call.enumeration && packEnumeration(call.enumeration.enumeration),
    namespaces: call.enumeration?.namespaces,
  };
  const isEmpty = Object.values(options).every((option) => option === undefined);
  let check = isEmpty ? pureCall(call.name) : pureCall(call.name, options);
  const facets = definition.missing === undefined ? definition.facets : [];
  const messages = facetMessages(facets);
  if (messages.length > 0) check = pureCall("withMessages", check, Object.fromEntries(messages));
  const assertions = facetAssertions(facets);
  if (assertions.length > 0) {
    const annotation = emitSimpleAnnotation(definition, check, {
      constants,
      simpleType: (part) => emitSimpleType(part, schema, constants),
    });
    const tests = assertions.map(({ test, message }) =>
      emitTest(test, ["value"], constants, message),
    );
    check = pureCall("assertedType", annotation, tests);
  }
  const steps = preprocessFacets(facets);
  if (steps.length > 0)
    check = pureCall("preprocessedType", check, emitRewritings(steps, constants));
  return constants.declare(name, check);
}

/** By the codes of their faults. The facets of which a type can have several carry their own. */
function facetMessages(facets: readonly Facet[]): [code: string, message: string][] {
  return facets.flatMap((facet): [string, string][] => {
    const { kind } = facet;
    if (kind === "pattern" || kind === "assertion" || kind === "preprocess") return [];
    return facet.message === undefined ? [] : [[`cvc-${kind}-valid`, facet.message]];
  });
}

/** A reference to the constant that holds the type, declared after those that it needs. */
export function emitSimpleType(
  definition: SimpleTypeDefinition,
  schema: SchemaComponents,
  constants: Constants,
): Code {
  let references = emitted.get(constants);
  if (references === undefined)
    emitted.set(constants, (references = new Map<SimpleTypeDefinition, Code>()));
  let reference = references.get(definition);
  if (reference === undefined) {
    const base = equalBase(definition);
    reference = base
      ? emitSimpleType(base, schema, constants)
      : declare(definition, schema, constants);
    references.set(definition, reference);
  }
  return reference;
}
