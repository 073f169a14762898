// The parts of Saxon's extensions that have to be evaluated while a schema is compiled.
import { Evaluation } from "../templates/assertions/evaluation.js";
import { defaultOf, NO_VALUE, type Parameter } from "../templates/assertions/parameters.js";
import { preprocessedType, type Rewriting } from "../templates/assertions/preprocess.js";
import { stringType } from "../templates/datatypes/string.js";
import { XPathError } from "../templates/xpath/error.js";
import { NO_PREFIXES } from "../templates/xpath/from-text.js";
import { whiteSpaceOf } from "./binding/simple-type-traits.js";
import type { Writable } from "./build/scope.js";
import { contextOf, spellsPrimitiveValue } from "./datatypes/lexical-space.js";
import { type Code, js } from "./emit/code.js";
import { Constants } from "./emit/constants.js";
import { emitRewritings } from "./emit/preprocess.js";
import { emitParameter } from "./emit/xpath/emit-xpath.js";
import { evaluate } from "./evaluate.js";
import type { SchemaParameter } from "./model/assertions.js";
import type { SimpleTypeDefinition } from "./model/components.js";
import type { Diagnostics } from "./model/diagnostics.js";
import { type Facet, preprocessFacets } from "./model/facets.js";
import type { Literal } from "./model/source.js";
import { checkXPath } from "./xpath/check.js";

function run(emit: (constants: Constants) => Code): unknown {
  const constants = new Constants();
  const code = emit(constants);
  return evaluate([...constants.declarations, js`return ${code};`]);
}

function literalsOf(facet: Facet): readonly Writable<Literal>[] {
  if (facet.kind === "enumeration") return facet.value;
  return typeof facet.value === "object" && "lexicalForm" in facet.value ? [facet.value] : [];
}

/**
 * Bounds and enumerations are spelled as values of the base type, so its `saxon:preprocess` applies
 * to them. The model keeps the result, which is what all the other facets work with.
 */
export function rewriteFacetValues(
  types: readonly SimpleTypeDefinition[],
  diagnostics: Diagnostics,
): void {
  for (const { baseTypeDefinition: base, facets } of types) {
    if (base?.kind !== "simpleType") continue;
    const steps = preprocessFacets(base.facets).map((step) => ({ ...step, reverse: undefined }));
    for (const { value } of steps) checkXPath(value, ["value"], diagnostics);
    if (steps.length === 0 || diagnostics.hasErrors) continue;
    const rewritings = run((constants) => emitRewritings(steps, constants)) as Rewriting[];
    const text = stringType({ whiteSpace: whiteSpaceOf(base) });
    const { read } = preprocessedType(text, rewritings).preprocess!;
    for (const literal of facets.filter((own) => !base.facets.includes(own)).flatMap(literalsOf)) {
      const lexicalForm = read(literal.lexicalForm, contextOf(literal));
      if (spellsPrimitiveValue(base, { ...literal, lexicalForm }, "1.1"))
        literal.lexicalForm = lexicalForm;
    }
  }
}

/** Reports each default that fails or has the wrong type. For a schema without errors. */
export function checkParameterDefaults(
  parameters: readonly SchemaParameter[],
  diagnostics: Diagnostics,
): void {
  for (const parameter of parameters.filter(({ select }) => select !== undefined)) {
    const compiled = run((constants) => emitParameter(parameter, constants)) as Parameter;
    try {
      new Evaluation(undefined, [], NO_PREFIXES).run((context) => defaultOf(compiled, context));
    } catch (error) {
      if (!(error instanceof XPathError || error instanceof RangeError)) throw error;
      // A default that needs another parameter's value cannot be judged yet.
      if (error instanceof XPathError && error.code === NO_VALUE) continue;
      const message = `the default of the parameter "${compiled.name}" is invalid: ${error.message}`;
      diagnostics.error("saxon-param", message, parameter.select!.location);
    }
  }
}
