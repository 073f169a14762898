// What XSD 1.0 asks of `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`: URI references,
// given before their namespace is used (Structures 4.3.2). XSD 1.1 asks for neither.
import { anyUriType } from "../datatypes/any-uri.js";
import { ByteSet } from "../datatypes/byte-set.js";
import { listType } from "../datatypes/list.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import { normalize, splitItems } from "../datatypes/white-space.js";
import type { Namespace } from "../xml/names.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { Assessment } from "./assessment.js";
import { quote } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";
import { findInstanceAttribute } from "./instance-attributes.js";
import { reportValue } from "./values.js";
import { describeNamespace, quoteName } from "./wording.js";

/** Bounds the memory that a stream of ever new namespaces or hints can take. */
const MOST_REMEMBERED = 10_000;

export type Hint = readonly [namespace: string, location: string];

interface HintAttribute {
  readonly name: string;
  readonly type: SimpleType;
  readonly hintsIn: (text: string) => Hint[];
  /** The latest faultless value: feeds repeat it on each record. */
  accepted?: ByteSet;
}

export function pairsIn(text: string): Hint[] {
  const items = splitItems(text);
  return items.flatMap((item, index) =>
    index % 2 === 1 ? [[items[index - 1]!, item]] : [],
  );
}

/** The hints of one document, and the namespaces that its names have had so far. */
export class LocationHints {
  private readonly assessment: Assessment;
  private readonly attributes: readonly HintAttribute[];
  /** By the index of a namespace in the schema. */
  private readonly used: Uint8Array;
  private readonly otherUsed = new Set<string>();
  private readonly given = new Set<string>();

  constructor(assessment: Assessment) {
    const uri = anyUriType({ xsdVersion: "1.0" });
    this.assessment = assessment;
    this.used = new Uint8Array(assessment.names.namespaces.length);
    this.attributes = [
      {
        name: "schemaLocation",
        type: listType({ itemType: uri }),
        hintsIn: pairsIn,
      },
      {
        name: "noNamespaceSchemaLocation",
        type: uri,
        hintsIn: (text) => [["", normalize(text, "collapse")]],
      },
    ];
  }

  use(namespace: Namespace): void {
    const { index } = namespace;
    if (index >= 0) this.used[index] = 1;
    else if (this.otherUsed.size < MOST_REMEMBERED)
      this.otherUsed.add(this.assessment.keys.ofNamespace(namespace));
  }

  /** For a namespace of the schema. */
  isUsed({ index }: Namespace): boolean {
    return this.used[index] === 1;
  }

  /** A hint counts as coming before the names in its own start tag. */
  startElement(frame: Frame, qualified: boolean): void {
    if (qualified) for (const kind of this.attributes) this.read(frame, kind);
    const { attributes, attributeCount } = this.assessment;
    this.use(frame.namespace);
    for (let index = 0; index < attributeCount; index++)
      this.use(attributes[index]!.namespace);
  }

  private read(frame: Frame, kind: HintAttribute): void {
    const { assessment } = this;
    const attribute = findInstanceAttribute(assessment, kind.name);
    if (attribute === undefined) return;
    const { bytes, start, end } = attribute;
    if (kind.accepted?.has(bytes, start, end)) return;
    const text = decodeUtf8(bytes, start, end);
    const fault = kind.type.check(bytes, start, end, assessment);
    if (fault === undefined) {
      for (const hint of kind.hintsIn(text)) this.give(frame, attribute, hint);
      kind.accepted = new ByteSet([text]);
    } else if (frame.type.index >= 0) {
      reportValue(assessment, attribute, kind.type, text, fault);
    }
  }

  /** A repeated hint cannot change the schema, so only a new one can be late. */
  private give(
    frame: Frame,
    attribute: Attribute,
    [uri, location]: Hint,
  ): void {
    const { assessment, given } = this;
    const { size } = given;
    if (
      size === MOST_REMEMBERED ||
      given.add(assessment.keys.of(`${uri} ${location}`)).size === size
    )
      return;
    const { index } = assessment.names.namespace(uri);
    if (
      index >= 0
        ? this.used[index] === 0
        : !this.otherUsed.has(assessment.keys.of(uri))
    )
      return;
    assessment.report(assessment.placeOf(frame, attribute), {
      code: "schema-loc",
      message: `${quoteName(attribute)} gives the location ${quote(location)} after the first name in ${describeNamespace(uri)}; move it to the document element`,
      found: location,
    });
  }
}
