import type { ValueBinding } from "../binding/value-binding.js";
import { matchingMember } from "../datatypes/atoms.js";
import type { ValueContext } from "../datatypes/simple-type.js";
import { isSpaceByte, trimEnd, trimStart } from "../datatypes/white-space.js";
import { decodeUtf8, encodeUtf8 } from "../xml/utf8.js";
import { readBigInt, readDecimal, readFloat } from "./numbers.js";
import { readCode, readString } from "./strings.js";

/** The value of valid text in `bytes[start..end)`, or undefined if it would lose digits. */
export function readValue(
  binding: ValueBinding,
  bytes: Uint8Array,
  start: number,
  end: number,
  context: ValueContext,
): unknown {
  const { kind, type } = binding;
  if (binding.rewritten !== undefined) {
    const text = encodeUtf8(
      type.preprocess!.read(decodeUtf8(bytes, start, end), context),
    );
    return readValue(binding.rewritten, text, 0, text.length, context);
  }
  if (binding.literals !== undefined)
    return readLiteral(binding, decodeUtf8(bytes, start, end), context);
  if (kind === "string" || kind === "code") {
    const { whiteSpace } = matchingMember(type, bytes, start, end, context);
    return kind === "string"
      ? readString(bytes, start, end, whiteSpace)
      : readCode(bytes, start, end, whiteSpace);
  }
  if (kind === "union") {
    const members = binding.members!;
    let index = 0;
    while (
      index < members.length - 1 &&
      members[index]!.type.check(bytes, start, end, context)
    )
      index++;
    return readValue(members[index]!, bytes, start, end, context);
  }
  start = trimStart(bytes, start, end);
  end = trimEnd(bytes, start, end);
  switch (kind) {
    case "integer":
    case "decimal":
      return readDecimal(bytes, start, end);
    case "bigint":
      return readBigInt(bytes, start, end);
    case "boolean":
      return bytes[start] === 0x74 || bytes[start] === 0x31; // "t" or "1"
    case "float":
      return readFloat(bytes, start, end);
    case "list":
      return readList(binding.item!, bytes, start, end, context);
    default:
      return binding.codec!.read(bytes, start, end, context);
  }
}

function readList(
  item: ValueBinding,
  bytes: Uint8Array,
  start: number,
  end: number,
  context: ValueContext,
): unknown[] | undefined {
  const items: unknown[] = [];
  while (start < end) {
    let stop = start + 1;
    while (stop < end && !isSpaceByte(bytes[stop]!)) stop++;
    const value = readValue(item, bytes, start, stop, context);
    if (value === undefined) return undefined;
    items.push(value);
    start = trimStart(bytes, stop, end);
  }
  return items;
}

/** For each enumeration, its literals by their keys. */
const literalsByKey = /* @__PURE__ */ new WeakMap<
  ValueBinding,
  Map<string, string | number>
>();

function readLiteral(
  binding: ValueBinding,
  text: string,
  context: ValueContext,
): unknown {
  const { type, literals = [] } = binding;
  let byKey = literalsByKey.get(binding);
  if (byKey === undefined) {
    const entries = literals.map(
      (literal) => [type.key(String(literal), context), literal] as const,
    );
    // Of two spellings of one value, the first counts.
    literalsByKey.set(binding, (byKey = new Map(entries.reverse())));
  }
  return byKey.get(type.key(text, context));
}
