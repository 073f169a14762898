// Node tests and sequence types.
import { describeAtomic } from "./atomics.js";
import { xsUntypedAtomic } from "./built-in-types.js";
import { XPathError } from "./error.js";
import {
  isLongRange,
  isNode,
  type Item,
  type SchemaType,
  type Sequence,
  type XPathNode,
} from "./items.js";
import { derivesFrom, xsUntyped } from "./schema-types.js";

export type ItemTest = (item: Item) => boolean;
export type Occurrence = "" | "?" | "*" | "+";

export const anyItem: ItemTest = () => true;
export const anyNode: ItemTest = (item) => isNode(item);
export const textTest: ItemTest = (item) => item.kind === "text";
/** Also for comments and processing instructions, which the trees do not have. */
export const noItem: ItemTest = () => false;

function hasName(
  node: XPathNode,
  namespace?: string,
  localName?: string,
): boolean {
  return (
    (localName === undefined || node.localName === localName) &&
    (namespace === undefined || node.namespace === namespace)
  );
}

/** What is undefined may be anything. With a type, a nilled element needs `nillable`. */
export function elementTest(
  namespace?: string,
  localName?: string,
  type?: SchemaType,
  nillable: boolean = false,
): ItemTest {
  return (item) =>
    item.kind === "element" &&
    hasName(item, namespace, localName) &&
    (type === undefined ||
      (derivesFrom(item.type ?? xsUntyped, type) &&
        (nillable || !item.nilled)));
}

export function attributeTest(
  namespace?: string,
  localName?: string,
  type?: SchemaType,
): ItemTest {
  return (item) =>
    item.kind === "attribute" &&
    hasName(item, namespace, localName) &&
    (type === undefined || derivesFrom(item.type ?? xsUntypedAtomic, type));
}

export function documentTest(test?: ItemTest): ItemTest {
  return (item) => {
    if (item.kind !== "document") return false;
    const child = item.firstChild;
    return (
      test === undefined ||
      (child !== undefined && child.next === undefined && test(child))
    );
  };
}

export function atomicTest(type: SchemaType): ItemTest {
  return (item) => !isNode(item) && derivesFrom(item.type, type);
}

export function hasCount(
  { length }: Sequence,
  occurrence: Occurrence,
): boolean {
  return (
    length === 1 ||
    occurrence === "*" ||
    occurrence === (length === 0 ? "?" : "+")
  );
}

export function instanceOf(
  sequence: Sequence,
  test: ItemTest,
  occurrence: Occurrence,
): boolean {
  if (!hasCount(sequence, occurrence)) return false;
  return isLongRange(sequence)
    ? test(sequence[0]!)
    : sequence.every((item) => test(item));
}

export function treatAs(
  sequence: Sequence,
  test: ItemTest,
  occurrence: Occurrence,
): Sequence {
  if (instanceOf(sequence, test, occurrence)) return sequence;
  const item = hasCount(sequence, occurrence)
    ? sequence.find((each) => !test(each))
    : undefined;
  const found =
    item === undefined
      ? `a sequence of ${sequence.length} items`
      : isNode(item)
        ? `the ${item.kind} node`
        : describeAtomic(item);
  throw new XPathError(
    "XPDY0050",
    `${found} does not have the type that "treat as" names`,
  );
}
