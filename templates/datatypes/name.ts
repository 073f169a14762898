// The types derived from `xs:token` that have a lexical space of their own.
import { decodeUtf8 } from "../xml/utf8.js";
import { COLON, isDigit, isLetter, MINUS } from "./ascii.js";
import { lexicalFault } from "./faults.js";
import type { LengthFacets } from "./length.js";
import {
  isNcName,
  skipNameCharacters,
  startsNcName,
} from "./qualified-name.js";
import { both, restrict } from "./restriction.js";
import type { Check, IdRole, SimpleType, ValueFault } from "./simple-type.js";
import { characterCountCheck, stringKey } from "./string.js";
import { normalize, trimEnd, trimStart } from "./white-space.js";

type Form = (bytes: Uint8Array, start: number, end: number) => boolean;

function isNameToken(bytes: Uint8Array, start: number, end: number): boolean {
  let index = skipNameCharacters(bytes, start, end);
  while (index < end && bytes[index] === COLON)
    index = skipNameCharacters(bytes, index + 1, end);
  return index === end && start < end;
}

function isName(bytes: Uint8Array, start: number, end: number): boolean {
  return (
    isNameToken(bytes, start, end) &&
    (bytes[start] === COLON || startsNcName(bytes, start))
  );
}

/** Parts of one to eight letters or digits between hyphens; the first has letters alone. */
function isLanguage(bytes: Uint8Array, start: number, end: number): boolean {
  let partStart = start;
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    if (byte === MINUS && index > partStart) partStart = index + 1;
    else if (index - partStart === 8) return false;
    else if (!isLetter(byte) && !(partStart > start && isDigit(byte)))
      return false;
  }
  return partStart < end;
}

function formCheck(hasForm: Form, fault: ValueFault): Check {
  return (bytes, start, end) => {
    start = trimStart(bytes, start, end);
    return hasForm(bytes, start, trimEnd(bytes, start, end))
      ? undefined
      : fault;
  };
}

function ncNameCheck(): Check {
  const description =
    'an XML name that starts with a letter or "_" and has no colon';
  return formCheck(isNcName, lexicalFault(description, "item-1"));
}

function tokenOfForm(
  facets: LengthFacets,
  check: Check,
  idRole?: IdRole,
): SimpleType {
  return restrict(facets, {
    check: both(check, characterCountCheck(facets, "collapse")),
    key: (text) => stringKey(text, "collapse"),
    textual: true,
    idRole,
  });
}

export function languageType(facets: LengthFacets = {}): SimpleType {
  return tokenOfForm(
    facets,
    formCheck(isLanguage, lexicalFault("a language tag", "en-GB")),
  );
}

export function nameTokenType(facets: LengthFacets = {}): SimpleType {
  const fault = lexicalFault(
    'a token of letters, digits, ".", "-", "_" and ":"',
    "1st-item",
  );
  return tokenOfForm(facets, formCheck(isNameToken, fault));
}

export function nameType(facets: LengthFacets = {}): SimpleType {
  const fault = lexicalFault(
    'an XML name that starts with a letter, "_" or ":"',
    "item-1",
  );
  return tokenOfForm(facets, formCheck(isName, fault));
}

export function ncNameType(facets: LengthFacets = {}): SimpleType {
  return tokenOfForm(facets, ncNameCheck());
}

export function idType(facets: LengthFacets = {}): SimpleType {
  return tokenOfForm(facets, ncNameCheck(), "ID");
}

export function idRefType(facets: LengthFacets = {}): SimpleType {
  return tokenOfForm(facets, ncNameCheck(), "IDREF");
}

export function entityType(facets: LengthFacets = {}): SimpleType {
  const undeclared: ValueFault = {
    code: "cvc-simple-type",
    explain: () =>
      "must name an unparsed entity that the document's DOCTYPE declares",
  };
  const isDeclared: Check = (bytes, start, end, context) =>
    context.isUnparsedEntity(
      normalize(decodeUtf8(bytes, start, end), "collapse"),
    )
      ? undefined
      : undeclared;
  return tokenOfForm(facets, both(ncNameCheck(), isDeclared), "ENTITY");
}
