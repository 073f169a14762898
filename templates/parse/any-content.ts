import type { AnyElement, Namespaces } from "../binding/values.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import type { Assessment } from "../engine/assessment.js";
import type { ValueConstraint } from "../engine/components.js";
import type { Frame } from "../engine/frame.js";
import type { Fields } from "./children.js";
import {
  attributeNamespaces,
  otherAttributes,
  startAnyElement,
} from "./untyped.js";
import { addPossiblePrefixes, usedNamespaces } from "./used-namespaces.js";

interface Container {
  content: (string | AnyElement)[];
  readonly namespaces: Namespaces;
}

/** Most content is one text, and the first `push` would make room for many. */
function append(container: Container, entry: string | AnyElement): void {
  if (container.content.length === 0) container.content = [entry];
  else container.content.push(entry);
}

/** Builds one wildcard's element, or one value of `xs:anyType`, with all that is inside it. */
export class AnyContentBuilder {
  /** The open elements, outermost first. */
  readonly open: Container[] = [];
  private readonly assessment: Assessment;
  /** Set if the outermost is of `xs:anyType`: what its start tag gave. */
  private fields: Fields | undefined = undefined;

  constructor(assessment: Assessment) {
    this.assessment = assessment;
  }

  startElement(frame: Frame): AnyElement {
    const element = startAnyElement(this.assessment, frame);
    const { open } = this;
    if (open.length > 0) append(open[open.length - 1]!, element);
    open.push(element);
    frame.observesChildren = true;
    return element;
  }

  /** `fields` has its `$nil` and `$type`, and becomes the `AnyContent`. */
  startAnyType(frame: Frame, fields: Fields): void {
    const attributes = otherAttributes(this.assessment, []);
    if (attributes !== undefined) fields["$anyAttributes"] = attributes;
    this.fields = fields;
    this.open.push({ content: [], namespaces: {} });
    frame.observesChildren = true;
  }

  text(text: string): void {
    const container = this.open[this.open.length - 1]!;
    append(container, text);
    addPossiblePrefixes(container.namespaces, text, this.assessment);
  }

  /** Takes back the schema's default, and the prefixes that only it used. */
  private forgetText(element: AnyElement): void {
    element.content.length = 0;
    element.namespaces = attributeNamespaces(
      this.assessment,
      element.attributes,
    );
  }

  /** Returns the `AnyContent` if this ends one. */
  end(
    valueType: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): Fields | undefined {
    const { assessment, fields, open } = this;
    const text = valueType === undefined ? "" : assessment.text.toString();
    if (fields === undefined || open.length > 1) {
      if (supplied === undefined) {
        if (text !== "") this.text(text);
      } else {
        this.forgetText(open.at(-1) as AnyElement);
      }
      open.pop();
      return undefined;
    }
    const { content, namespaces } = open.pop()!;
    if (text !== "") content.push(text);
    const needed = valueType
      ? usedNamespaces(text, valueType, supplied?.context ?? assessment)
      : namespaces;
    if (content.length > 0) fields["$content"] = content;
    if (needed !== undefined && Object.keys(needed).length > 0)
      fields["$namespaces"] = needed;
    this.fields = undefined;
    return fields;
  }
}
