import { analyzeXPath } from "./analysis.js";
import { parseXPath } from "./parser.js";
import type { XPathSource } from "./static-context.js";
import type { Expression } from "./syntax.js";

/** They get from any node to the rest of its tree. */
const TREE_FUNCTIONS = ["root", "id", "idref", "element-with-id"];
/** Without an argument, they take the string value of the context item. */
const TEXT_FUNCTIONS = ["string", "string-length", "normalize-space", "number"];

const PREFIX_FUNCTIONS = [
  "name",
  "node-name",
  "in-scope-prefixes",
  "namespace-uri-for-prefix",
  "resolve-QName",
];

/** Whether the test of an alternative may depend on the prefixes that a document has chosen. */
export function looksAtPrefixes(source: XPathSource): boolean {
  return [...analyzeXPath(source, []).types.keys()].some(
    (part) => part.kind === "call" && PREFIX_FUNCTIONS.includes(part.name.localName),
  );
}

/** Whether the result may depend on what is inside the context element, rather than its start tag alone. */
export function looksAtContent(source: XPathSource): boolean {
  return reaches(parseXPath(source), true);
}

/** `atElement` is false under a step or a predicate, which has a context item of its own. */
function reaches(expression: Expression, atElement: boolean): boolean {
  const some = (parts: readonly Expression[], focus = atElement): boolean =>
    parts.some((part) => reaches(part, focus));
  switch (expression.kind) {
    case "literal":
    case "variable":
      return false;
    case "contextItem":
      return atElement;
    case "root":
      return true;
    case "step":
      return expression.axis !== "attribute" || some(expression.predicates, false);
    case "path": {
      const { left, right } = expression;
      if (left.kind === "contextItem") return some([right]);
      return some([left]) || some([right], false);
    }
    case "filter":
      return some([expression.operand]) || some([expression.predicate], false);
    case "call": {
      const { name, arguments: parts } = expression;
      const takesText = atElement && parts.length === 0 && TEXT_FUNCTIONS.includes(name.localName);
      return takesText || TREE_FUNCTIONS.includes(name.localName) || some(parts);
    }
    case "sequence":
      return some(expression.items);
    case "logical":
      return some(expression.operands);
    case "for":
    case "quantified":
      return some([expression.sequence, expression.body]);
    case "if":
      return some([expression.condition, expression.consequent, expression.alternative]);
    default:
      return some(
        "operand" in expression ? [expression.operand] : [expression.left, expression.right],
      );
  }
}
