import type { Check, SimpleType } from "../datatypes/simple-type.js";
import { listType } from "../datatypes/list.js";

/** Gives the faults of a type's own facets their `saxon:message`. `messages` is by code. */
export function withMessages(
  type: SimpleType,
  messages: Readonly<Record<string, string>>,
): SimpleType {
  const { itemType } = type;
  // The fault of an item may have the same code as one of the list.
  const checkItems = itemType && listType({ itemType }).check;
  const check: Check = (bytes, start, end, context) => {
    const fault = type.check(bytes, start, end, context);
    const message = fault && messages[fault.code];
    if (message === undefined || checkItems?.(bytes, start, end, context))
      return fault;
    return { ...fault!, message };
  };
  return { ...type, check };
}
