import type {
  AttributeProperty,
  TypeBinding,
} from "../binding/linked-binding.js";
import { setOwn } from "../binding/own-property.js";
import type { Assessment } from "../engine/assessment.js";
import type { Attribute } from "../engine/frame.js";
import { findEntry } from "../engine/name-index.js";
import type { Fields } from "./children.js";
import { readOrReport } from "./typed-values.js";
import { otherAttributes } from "./untyped.js";

/** Up to this many, sorting by insertion costs less than a call of `sort`. */
const FEW_ATTRIBUTES = 64;

export class AttributeReader {
  /** The places of the start tag's declared attributes, sorted by `orders`. */
  private readonly places: number[] = [];
  /** By an attribute's place in the tag: its index among the uses of the type. */
  private readonly orders: number[] = [];

  /** Adds the current start tag's attributes in the schema's order, which keeps one shape for all. */
  read(
    assessment: Assessment,
    { definition, attributes: properties }: TypeBinding,
    object: Fields,
  ): void {
    const { orders, places } = this;
    const { attributes, attributeCount } = assessment;
    const { attributeIndex, attributeUses, attributeWildcard } = definition;
    const isFew = attributeCount <= FEW_ATTRIBUTES;
    let count = 0;
    for (let place = 0; place < attributeCount; place++) {
      const order = findEntry(attributeIndex, attributes[place]!)?.order;
      orders[place] = order ?? -1;
      if (order === undefined) continue;
      let slot = count++;
      for (; isFew && slot > 0 && orders[places[slot - 1]!]! > order; slot--)
        places[slot] = places[slot - 1]!;
      places[slot] = place;
    }
    if (!isFew) {
      places.length = count;
      places.sort((a, b) => orders[a]! - orders[b]!);
    }
    for (let slot = 0; slot < count; slot++) {
      const place = places[slot]!;
      const property = properties[orders[place]!]!;
      const attribute = attributes[place]!;
      setOwn(
        object,
        property.name,
        readAttribute(assessment, property, attribute),
      );
    }
    const others =
      count < attributeCount &&
      attributeWildcard &&
      otherAttributes(assessment, attributeUses);
    if (others) object["$anyAttributes"] = others;
  }
}

function readAttribute(
  assessment: Assessment,
  property: AttributeProperty,
  attribute: Attribute,
): unknown {
  const { supplied } = attribute;
  const binding = property.value;
  if (supplied === undefined)
    return readOrReport(assessment, binding, attribute, assessment, attribute);
  if (property.supplied !== undefined) return property.supplied;
  const context = supplied.context ?? assessment;
  const value = readOrReport(
    assessment,
    binding,
    attribute,
    context,
    attribute,
  );
  // An object can be changed by its user, and parameters can sway a union or a rewriting.
  const { memberTypes, preprocess } = binding.type;
  if (typeof value !== "object" && !memberTypes && !preprocess)
    property.supplied = value;
  return value;
}
