import { memberForText } from "../datatypes/atoms.js";
import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import { normalize } from "../datatypes/white-space.js";
import {
  COLLECT_TEXT,
  DISCARD_TEXT,
  type ValueConstraint,
} from "../engine/components.js";
import { about } from "../engine/errors.js";
import type { Attribute, Frame } from "../engine/frame.js";
import type { Extension, Observable, Observer } from "../engine/observer.js";
import { quoteName } from "../engine/wording.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { decodeUtf8 } from "../xml/utf8.js";
import { typedValueOfText } from "../xpath/atomize.js";
import { EMPTY, type SchemaType, type XPathNode } from "../xpath/items.js";
import { xsAnyType } from "../xpath/schema-types.js";
import { TreeBuilder } from "../xpath/tree.js";
import { Evaluation, type Test } from "./evaluation.js";

export interface AssertionTables {
  /** By the index of a complex type. */
  readonly tests: Readonly<Record<number, readonly Test[]>>;
  /** The types whose tests look at nothing but the attributes and `$value`. */
  readonly shallow: readonly number[];
  /** The annotations of what may stand under an assertion, by the index of a type or an attribute. */
  readonly types: Readonly<Record<number, SchemaType>>;
  readonly attributes: Readonly<Record<number, SchemaType>>;
  /** Those of the four `xsi:` attributes, if a test can name them. */
  readonly instanceAttributes?: Readonly<Record<string, SchemaType>>;
}

/** An open element that has a node. */
interface Level {
  readonly frame: Frame;
  readonly tree: TreeBuilder;
  /** Whether its children have nodes too, in the same tree. */
  readonly isDeep: boolean;
  readonly outer: Level | undefined;
}

function normalized(
  type: SimpleType | undefined,
  text: string,
  context: ValueContext,
): string {
  return type === undefined
    ? text
    : normalize(text, memberForText(type, text, context).whiteSpace);
}

/** Builds a tree under each outermost element with assertions, and drops it at that element's end. */
class AssertionObserver implements Observer {
  private readonly tables: AssertionTables;
  private readonly shallow: ReadonlySet<number>;
  private readonly assessment: Observable;
  private level: Level | undefined = undefined;

  constructor(
    tables: AssertionTables,
    shallow: ReadonlySet<number>,
    assessment: Observable,
  ) {
    this.tables = tables;
    this.shallow = shallow;
    this.assessment = assessment;
  }

  start(frame: Frame): void {
    const { assessment, level: outer } = this;
    const { index } = frame.type;
    const isInside = outer?.isDeep === true;
    if (!isInside && this.tables.tests[index] === undefined) return;
    const tree = isInside ? outer.tree : new TreeBuilder();
    const isDeep = isInside || !this.shallow.has(index);
    this.level = { frame, tree, isDeep, outer };

    const { innermost, count } = assessment.scope;
    tree.namespaces = innermost;
    if (isInside) tree.size += count - frame.outerDeclarations;
    tree.startElement(frame.namespace.uri, frame.local.text, frame.prefix.text);
    for (let at = 0; at < assessment.attributeCount; at++)
      this.addAttribute(tree, assessment.attributes[at]!);
    if (!isDeep) return;
    this.checkSize(tree);
    frame.observesChildren = true;
    if (frame.textMode === DISCARD_TEXT) frame.textMode = COLLECT_TEXT;
  }

  private checkSize({ size, characters }: TreeBuilder): void {
    const { assessment } = this;
    if (size > assessment.limits.maxAssertionNodes)
      assessment.exceed(
        "maxAssertionNodes",
        "an assertion needs a tree of # nodes",
      );
    if (characters > assessment.limits.maxValueLength)
      assessment.exceed(
        "maxValueLength",
        "an assertion needs a tree with # characters",
      );
  }

  private addAttribute(tree: TreeBuilder, attribute: Attribute): void {
    const { tables, assessment } = this;
    const { namespace, local, prefix, use, type, supplied, bytes, start, end } =
      attribute;
    const context = supplied?.context ?? assessment;
    const text = normalized(type, decodeUtf8(bytes, start, end), context);
    let annotation = type && tables.attributes[use!.index];
    if (namespace.uri === XSI_NAMESPACE)
      annotation ??= tables.instanceAttributes?.[local.text];
    const node = tree.attribute(
      namespace.uri,
      local.text,
      prefix.text,
      text,
      annotation,
    );
    // The prefixes in a value that the schema supplies are the schema's, and parameters may
    // decide which member of a union takes a value. The node itself knows of neither.
    if (annotation && (supplied?.context ?? assessment.parameters))
      node.typedValue = typedValueOfText(annotation, text, context);
  }

  text(frame: Frame, text: string): void {
    const { level } = this;
    if (level?.frame !== frame || !level.isDeep) return;
    level.tree.text(text);
    this.checkSize(level.tree);
  }

  end(
    frame: Frame,
    valueType: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void {
    const { assessment, level, tables } = this;
    if (level?.frame !== frame) return;
    this.level = level.outer;
    const context = supplied?.context ?? assessment;
    const text = valueType && assessment.text.toString();
    if (text) level.tree.text(text);
    if (level.isDeep) this.checkSize(level.tree);
    const node = level.tree.end();
    // An element that is invalid already would only fail its assertions for the same cause.
    if (assessment.lastFaulty >= frame.serial) return;

    const type = tables.types[frame.type.index];
    const tests = tables.tests[frame.type.index];
    const valueIsNeeded =
      text !== undefined &&
      (tests ?? supplied?.context ?? assessment.parameters);
    const simple = typeof type?.content === "object" ? type.content : type;
    const value = valueIsNeeded
      ? typedValueOfText(simple!, text, context)
      : undefined;
    if (tests !== undefined)
      this.check(
        frame,
        node,
        tests,
        new Evaluation(node, value ?? EMPTY, assessment),
      );
    if (text && level.outer?.isDeep) {
      // Once it has its type, the element's string value is the normalized one.
      node.firstChild!.text = normalized(valueType, text, context);
      if (node.firstChild!.text === "") node.firstChild = undefined;
    }
    node.type = type;
    node.nilled = frame.nilled;
    node.typedValue = value;
  }

  /** To its own tests an element has no parent, and no type yet (cvc-assertion 1.2 and 1.3). */
  private check(
    frame: Frame,
    node: XPathNode,
    tests: readonly Test[],
    evaluation: Evaluation,
  ): void {
    const { assessment } = this;
    const { parent } = node;
    const { lastFaulty } = assessment;
    node.parent = undefined;
    node.type = xsAnyType;
    for (const test of tests) {
      const failure = evaluation.failure(test);
      if (failure === undefined) continue;
      assessment.report(assessment.placeOf(frame), {
        code: failure.code ?? "cvc-assertion",
        ...about(
          `element ${quoteName(frame)}`,
          (subject) => failure.message ?? `${subject} ${failure.reason}`,
        ),
      });
    }
    node.parent = parent;
    // The values are sound, so the assertions around this element still mean something.
    assessment.lastFaulty = lastFaulty;
  }
}

/** Checks the assertions of complex types. */
export function assertions(tables: AssertionTables): Extension {
  const shallow = new Set(tables.shallow);
  return (assessment) => new AssertionObserver(tables, shallow, assessment);
}
