import { quote, XPATH_LIMIT } from "../datatypes/faults.js";
import type {
  SimpleType,
  ValueContext,
  ValueFault,
} from "../datatypes/simple-type.js";
import { normalize } from "../datatypes/white-space.js";
import { Refusal } from "../markup/refusal.js";
import { decodeUtf8, encodeUtf8 } from "../xml/utf8.js";
import { stringOf } from "../xpath/atomics.js";
import { itemToString } from "../xpath/atomize.js";
import type { XPath } from "../xpath/context.js";
import { XPathError } from "../xpath/error.js";
import { Evaluation, isLimit } from "./evaluation.js";

/** One `saxon:preprocess`. */
export interface Rewriting {
  /** The action as the schema spells it. */
  readonly source: string;
  readonly action: XPath;
  readonly reverse?: XPath;
  readonly message?: string;
}

function apply(
  expression: XPath,
  text: string,
  context: ValueContext,
): string | Error {
  try {
    const items = new Evaluation(undefined, [stringOf(text)], context).run(
      expression,
    );
    if (items.length === 1) return itemToString(items[0]!);
    return new XPathError(
      "XPTY0004",
      `expected one string, but found ${items.length} values`,
    );
  } catch (error) {
    if (error instanceof XPathError || error instanceof RangeError)
      return error;
    throw error;
  }
}

function actionFault({ source, message }: Rewriting, error: Error): ValueFault {
  const explain = (): string =>
    `cannot be preprocessed with "${source}": ${error.message}`;
  return isLimit(error)
    ? { code: XPATH_LIMIT, explain }
    : { code: "saxon-preprocess", explain, message };
}

/** Puts rewritings, in the order in which they apply, before a type that has all its other facets. */
export function preprocessedType(
  type: SimpleType,
  rewritings: readonly Rewriting[],
): SimpleType {
  function rewrite(text: string, context: ValueContext): string | ValueFault {
    text = normalize(text, type.whiteSpace);
    for (const rewriting of rewritings) {
      const result = apply(rewriting.action, text, context);
      if (typeof result !== "string") return actionFault(rewriting, result);
      text = result;
    }
    return text;
  }

  function read(text: string, context: ValueContext): string {
    const result = rewrite(text, context);
    return typeof result === "string" ? result : text;
  }

  function faultOf(
    rewritten: string,
    context: ValueContext,
  ): ValueFault | undefined {
    const bytes = encodeUtf8(rewritten);
    return type.check(bytes, 0, bytes.length, context);
  }

  function check(text: string, context: ValueContext): ValueFault | undefined {
    const result = rewrite(text, context);
    if (typeof result !== "string") return result;
    const fault = faultOf(result, context);
    if (fault === undefined || result === normalize(text, type.whiteSpace))
      return fault;
    return {
      ...fault,
      explain: () =>
        `is read as ${quote(result)}, which ${fault.explain(result)}`,
    };
  }

  function write(text: string, context: ValueContext): string {
    const written = rewritings.reduceRight((current, { reverse }) => {
      const result = reverse ? apply(reverse, current, context) : current;
      if (typeof result === "string") return result;
      throw new Refusal(
        "saxon-preprocess",
        `is ${quote(text)}, for which "reverse" fails: ${result.message}`,
      );
    }, text);
    const isValid = faultOf(text, context) === undefined;
    if (check(written, context) === undefined) {
      if (
        isValid &&
        type.key(read(written, context), context) === type.key(text, context)
      )
        return written;
    } else if (!isValid) {
      // The engine says why.
      return written;
    }
    throw new Refusal(
      "value-read-back",
      `would be written as ${quote(written)}, which saxon:preprocess does not turn back into ${quote(text)}`,
    );
  }

  return {
    ...type,
    check: (bytes, start, end, context) =>
      check(decodeUtf8(bytes, start, end), context),
    unconstrained: false,
    key: (text, context) => type.key(read(text, context), context),
    itemType: undefined,
    memberTypes: undefined,
    preprocess: { type, read, write },
  };
}
