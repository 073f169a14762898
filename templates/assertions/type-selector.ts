import { XPATH_LIMIT } from "../datatypes/faults.js";
import type { ValueContext } from "../datatypes/simple-type.js";
import type { Assessment } from "../engine/assessment.js";
import type { TypeDefinition } from "../engine/components.js";
import { about } from "../engine/errors.js";
import type { Attribute, Frame } from "../engine/frame.js";
import { INHERITABLE } from "../engine/tables.js";
import type {
  Selection,
  StartTag,
  TagAttribute,
  TypeSelector,
  TypeTables,
} from "../engine/type-selection.js";
import { quoteName } from "../engine/wording.js";
import { decodeUtf8 } from "../xml/utf8.js";
import { EMPTY } from "../xpath/items.js";
import { TreeBuilder } from "../xpath/tree.js";
import { Evaluation, type Test } from "./evaluation.js";
import { withInherited } from "./inherited.js";

/** The type is an index, or -1 for `xs:error`. The last alternative of a table has no test. */
export type AlternativeRow = readonly [type: number, test?: Test];

function tagAttribute({
  namespace,
  local,
  prefix,
  bytes,
  start,
  end,
}: Attribute): TagAttribute {
  const text = decodeUtf8(bytes, start, end);
  return {
    namespace: namespace.uri,
    localName: local.text,
    prefix: prefix.text,
    text,
  };
}

/** The tests see an untyped element that has no parent and no children. One that raises an error is false. */
function select(
  rows: readonly AlternativeRow[],
  tag: StartTag,
  episode: ValueContext,
): Selection {
  const tree = new TreeBuilder();
  tree.namespaces = tag.bindings;
  tree.startElement(tag.namespace, tag.localName, tag.prefix);
  for (const { namespace, localName, prefix, text } of tag.attributes)
    tree.attribute(namespace, localName, prefix, text);
  const evaluation = new Evaluation(tree.end(), EMPTY, episode);
  for (const [type, test] of rows) {
    const failure = test && evaluation.failure(test);
    if (failure === undefined) return { type, test: test?.[0] };
    if (failure.code)
      return { type: -1, test: undefined, limit: failure.reason };
  }
  throw new Error("a type table lacks its default");
}

/** What the open elements down to one depth pass on to their descendants. */
interface Inheritance {
  readonly depth: number;
  readonly attributes: readonly TagAttribute[];
  readonly outer: Inheritance | undefined;
}

class Selector implements TypeSelector {
  private readonly tables: TypeTables;
  private readonly readingPrefixes: readonly number[];
  private readonly assessment: Assessment;
  private inheritance: Inheritance | undefined = undefined;

  constructor(
    tables: TypeTables,
    readingPrefixes: readonly number[],
    assessment: Assessment,
  ) {
    this.readingPrefixes = readingPrefixes;
    this.tables = tables;
    this.assessment = assessment;
  }

  select(frame: Frame): TypeDefinition {
    const { assessment } = this;
    const { attributes, attributeCount, schema, scope } = assessment;
    const own = attributes.slice(0, attributeCount).map(tagAttribute);
    const tag: StartTag = {
      namespace: frame.namespace.uri,
      localName: frame.local.text,
      prefix: frame.prefix.text,
      attributes: withInherited(own, this.inheritance?.attributes),
      bindings: scope.innermost,
    };
    const { index } = frame.declaration!;
    const { type, test, limit } = this.tables.select(index, tag, assessment);
    if (
      type >= 0 &&
      assessment.onSelection &&
      this.readingPrefixes.includes(index)
    )
      assessment.onSelection(assessment.placeOf(frame), type);
    if (type >= 0) return schema.type(type);
    const cause =
      test === undefined
        ? "none of its alternatives applies"
        : `"${test}" holds`;
    const reason =
      limit ?? `is not allowed when ${cause}: its type is then xs:error`;
    assessment.report(assessment.placeOf(frame), {
      code: limit ? XPATH_LIMIT : "cvc-type",
      ...about(
        `element ${quoteName(frame)}`,
        (subject) => `${subject} ${reason}`,
      ),
    });
    frame.declaration = undefined;
    return schema.skipped;
  }

  start({ depth }: Frame): void {
    const { attributes, attributeCount, schema } = this.assessment;
    let own: TagAttribute[] | undefined;
    for (let index = 0; index < attributeCount; index++) {
      const attribute = attributes[index]!;
      if (
        attribute.use &&
        schema.tables.attributes[attribute.use.index]![3] & INHERITABLE
      )
        (own ??= []).push(tagAttribute(attribute));
    }
    const outer = this.inheritance;
    if (own)
      this.inheritance = {
        depth,
        attributes: withInherited(own, outer?.attributes),
        outer,
      };
  }

  text(): void {}

  end({ depth }: Frame): void {
    if (this.inheritance?.depth === depth)
      this.inheritance = this.inheritance.outer;
  }
}

/**
 * Conditional type assignment. `rows` has the alternatives by the index of their element, and
 * `readingPrefixes` the elements whose tests can tell which prefixes a document uses.
 */
export function typeTables(
  rows: Readonly<Record<number, readonly AlternativeRow[]>>,
  readingPrefixes: readonly number[] = [],
): TypeTables {
  const tables: TypeTables = {
    select: (element, tag, episode) => select(rows[element]!, tag, episode),
    startSelector: (assessment) =>
      new Selector(tables, readingPrefixes, assessment),
  };
  return tables;
}
