// What XSD 1.0 asks of `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`: URI references,
// given before their namespace is used (Structures 4.3.2). XSD 1.1 asks for neither.
import { anyUriType } from "../datatypes/any-uri.js";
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
}

export function pairsIn(text: string): Hint[] {
  const items = splitItems(text);
  return items.flatMap((item, index) =>
    index % 2 === 1 ? [[items[index - 1]!, item]] : [],
  );
}

let hintAttributes: readonly HintAttribute[] | undefined;

function createHintAttributes(): HintAttribute[] {
  const uri = anyUriType({ xsdVersion: "1.0" });
  return [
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

/** The hints of one document, and the namespaces that its names have had so far. */
export class LocationHints {
  private readonly assessment: Assessment;
  private readonly attributes = (hintAttributes ??= createHintAttributes());
  /** For each of those, the latest faultless value: feeds repeat it on each record. */
  private readonly accepted: (string | undefined)[] = [undefined, undefined];
  /** Likewise, those of the document element. */
  private readonly rootValues: string[] = [];
  /** By the index of a namespace in the schema. */
  private readonly used: Uint8Array;
  private otherUsed: Set<string> | undefined = undefined;
  /** Made at the first new value below the document element, whose own hints cannot be late. */
  private given: Set<string> | undefined = undefined;

  constructor(assessment: Assessment) {
    this.assessment = assessment;
    this.used = new Uint8Array(assessment.names.namespaces.length);
  }

  use(namespace: Namespace): void {
    const { index } = namespace;
    if (index >= 0) this.used[index] = 1;
    else if ((this.otherUsed ??= new Set()).size < MOST_REMEMBERED)
      this.otherUsed.add(this.assessment.keys.ofNamespace(namespace));
  }

  /** For a namespace of the schema. */
  isUsed({ index }: Namespace): boolean {
    return this.used[index] === 1;
  }

  /** A hint counts as coming before the names in its own start tag. */
  startElement(frame: Frame, qualified: boolean): void {
    if (qualified)
      for (let kind = 0; kind < this.attributes.length; kind++)
        this.read(frame, kind);
    const { attributes, attributeCount } = this.assessment;
    this.use(frame.namespace);
    for (let index = 0; index < attributeCount; index++)
      this.use(attributes[index]!.namespace);
  }

  private read(frame: Frame, kind: number): void {
    const { assessment, accepted } = this;
    const { name, type, hintsIn } = this.attributes[kind]!;
    const attribute = findInstanceAttribute(assessment, name);
    if (attribute === undefined) return;
    const { bytes, start, end } = attribute;
    const text = decodeUtf8(bytes, start, end);
    if (text === accepted[kind]) return;
    const fault = type.check(bytes, start, end, assessment);
    if (fault === undefined) {
      if (frame.depth === 1) this.rootValues[kind] = text;
      else for (const hint of hintsIn(text)) this.give(frame, attribute, hint);
      accepted[kind] = text;
    } else if (frame.type.index >= 0) {
      reportValue(assessment, attribute, type, text, fault);
    }
  }

  private keyOf([uri, location]: Hint): string {
    return this.assessment.keys.of(`${uri} ${location}`);
  }

  /** A repeated hint cannot change the schema, so only a new one can be late. */
  private give(frame: Frame, attribute: Attribute, hint: Hint): void {
    const { assessment } = this;
    const [uri, location] = hint;
    const given = (this.given ??= new Set(
      this.rootValues
        .flatMap((text, kind) => this.attributes[kind]!.hintsIn(text))
        .map((each) => this.keyOf(each)),
    ));
    const { size } = given;
    if (size >= MOST_REMEMBERED || given.add(this.keyOf(hint)).size === size)
      return;
    const { index } = assessment.names.namespace(uri);
    if (
      index >= 0
        ? this.used[index] === 0
        : !this.otherUsed?.has(assessment.keys.of(uri))
    )
      return;
    assessment.report(assessment.placeOf(frame, attribute), {
      code: "schema-loc",
      message: `${quoteName(attribute)} gives the location ${quote(location)} after the first name in ${describeNamespace(uri)}; move it to the document element`,
      found: location,
    });
  }
}
