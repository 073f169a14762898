import { checkNameLength } from "../engine/size-checks.js";
import {
  BYTE_CLASSES,
  isNameCharacter,
  isNameStartCharacter,
  NC_NAME_START,
} from "../xml/characters.js";
import { NO_PREFIX, Spelling } from "../xml/spelling.js";
import { codePointAt, decodeUtf8, sequenceLength } from "../xml/utf8.js";
import { characterLength, COLON } from "./bytes.js";
import type { Scanner } from "./scanner.js";

/** Scans a name without a colon. The caller moves on by the length of the result. */
export function scanNcName(
  scanner: Scanner,
  start: number,
  expected: string,
): Spelling {
  const { bytes } = scanner;
  const classes = BYTE_CLASSES;
  let position = start | 0;
  let hash = 0;
  let byte = bytes[position]!;
  if (byte < 0x80 && (BYTE_CLASSES[byte]! & NC_NAME_START) === 0)
    scanner.unexpected(start, expected);
  for (;;) {
    while (classes[byte] !== 0) {
      hash = ((hash << 5) - hash + byte) | 0;
      byte = bytes[++position]!;
    }
    if (byte < 0x80 || characterLength(bytes, position) === 0) break;
    const codePoint = codePointAt(bytes, position);
    if (
      !(position === start ? isNameStartCharacter : isNameCharacter)(codePoint)
    )
      break;
    hash = (Math.imul(hash, 31) + codePoint) | 0;
    position += sequenceLength(byte);
    byte = bytes[position]!;
  }
  if (position === start) scanner.unexpected(start, expected);
  checkNameLength(
    scanner.assessment,
    position - start,
    scanner.offsetOf(start),
  );
  scanner.need(position + sequenceLength(byte));
  return spell(scanner, start, position, hash);
}

/** Both caches keep one name for each slot, so no choice of names makes them slow or large. */
function spell(
  scanner: Scanner,
  start: number,
  end: number,
  hash: number,
): Spelling {
  const { names } = scanner.assessment;
  const slot = hash & (names.byHash.length - 1);
  let spelling = names.byHash[slot];
  if (spelling?.length === end - start && spelling.isAt(scanner.view, start))
    return spelling;
  spelling = scanner.otherNames.get(slot);
  if (spelling?.length === end - start && spelling.isAt(scanner.view, start))
    return spelling;

  const text = decodeUtf8(scanner.bytes, start, end);
  spelling = names.known(text);
  if (spelling !== undefined) names.byHash[slot] = spelling;
  else scanner.otherNames.set(slot, (spelling = new Spelling(text)));
  return spelling;
}

/** Scans a name into `scanner.prefix` and `scanner.local`, and returns the position after it. */
export function scanQualifiedName(
  scanner: Scanner,
  start: number,
  expected: string,
): number {
  const first = scanNcName(scanner, start, expected);
  const position = start + first.length;
  if (scanner.bytes[position] !== COLON) {
    scanner.prefix = NO_PREFIX;
    scanner.local = first;
    return position;
  }
  scanner.prefix = first;
  scanner.local = scanNcName(
    scanner,
    position + 1,
    "a local name after the prefix",
  );
  return position + 1 + scanner.local.length;
}

/** If `prefix:local` starts at `position`, the position after it; otherwise -1. */
export function skipName(
  { view }: Scanner,
  position: number,
  prefix: Spelling,
  local: Spelling,
): number {
  const start = prefix.skipAsPrefix(view, position);
  return start >= 0 && local.isAt(view, start) ? start + local.length : -1;
}
