import { decodeUtf8 } from "../xml/utf8.js";
import { quote } from "./faults.js";
import { lengthCheck, type LengthFacets } from "./length.js";
import { restrict, type VersionOption } from "./restriction.js";
import type { SimpleType, ValueFault } from "./simple-type.js";
import { isSpaceByte, splitItems, trimStart } from "./white-space.js";

export interface ListFacets extends LengthFacets, VersionOption {
  readonly itemType: SimpleType;
}

function itemFault(fault: ValueFault, item: string): ValueFault {
  return {
    ...fault,
    explain: () => `has the item ${quote(item)}, which ${fault.explain(item)}`,
  };
}

export function listType(facets: ListFacets): SimpleType {
  const { itemType } = facets;
  const checkCount = lengthCheck(facets, "item");
  // A list of one item equals that item, but not in XSD 1.0.
  const keyEnd = facets.xsdVersion === "1.0" ? "\0" : "";
  return restrict(facets, {
    check: (bytes, start, end, context) => {
      let count = 0;
      for (start = trimStart(bytes, start, end); start < end; count++) {
        let stop = start + 1;
        while (stop < end && !isSpaceByte(bytes[stop]!)) stop++;
        const fault = itemType.check(bytes, start, stop, context);
        if (fault !== undefined)
          return itemFault(fault, decodeUtf8(bytes, start, stop));
        start = trimStart(bytes, stop, end);
      }
      return checkCount(count);
    },
    // No XML text holds a zero.
    key: (text, context) =>
      splitItems(text)
        .map((item) => itemType.key(item, context))
        .join("\0") + keyEnd,
    itemType,
  });
}
