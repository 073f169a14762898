// Functions and Operators, sections 7.4.10 to 7.4.12 and chapter 8.
import { encodeUtf8 } from "../../xml/utf8.js";
import { anyUriOf } from "../atomics.js";
import { XPathError } from "../error.js";
import type { Atomic } from "../items.js";
import { resolveReference, splitUri } from "./uri-reference.js";

function percentEncode(text: string): string {
  const escape = (byte: number): string =>
    `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return Array.from(encodeUtf8(text), escape).join("");
}

export function fnEncodeForUri(text = ""): string {
  return text.replace(/[^\w.~-]+/g, percentEncode);
}

export function fnIriToUri(text = ""): string {
  return text.replace(/[^!-~]+|[<>"{}|\\^`]/g, percentEncode);
}

export function fnEscapeHtmlUri(text = ""): string {
  return text.replace(/[^ -~]+/g, percentEncode);
}

/** Whether its scheme, its escapes and its fragment are well formed. */
function isReference(uri: string): boolean {
  const { scheme, fragment } = splitUri(uri);
  return (
    /^([a-z][a-z\d+.-]*:)?$/i.test(scheme) &&
    !/%(?![\da-f]{2})/i.test(uri) &&
    !fragment.includes("#", 1)
  );
}

function isBase(uri: string): boolean {
  const { scheme, authority, path, fragment } = splitUri(uri);
  const isHierarchic = authority !== "" || path.startsWith("/");
  return isReference(uri) && scheme !== "" && isHierarchic && fragment === "";
}

export function fnResolveUri(
  staticBase: string | undefined,
  reference: string | undefined,
  base: string | undefined = staticBase,
): Atomic | undefined {
  if (reference === undefined) return undefined;
  if (!isReference(reference))
    throw new XPathError("FORG0002", "the URI to resolve is malformed");
  if (splitUri(reference).scheme !== "") return anyUriOf(reference);
  if (base === undefined)
    throw new XPathError("FONS0005", "the expression has no base URI");
  if (!isBase(base)) {
    throw new XPathError(
      "FORG0002",
      "a base URI must be absolute and hierarchic, without a fragment",
    );
  }
  return anyUriOf(resolveReference(reference, base));
}

export function fnStaticBaseUri(
  staticBase: string | undefined,
): Atomic | undefined {
  return staticBase === undefined ? undefined : anyUriOf(staticBase);
}
