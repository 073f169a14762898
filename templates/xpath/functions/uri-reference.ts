// The resolution of references in RFC 3986, section 5.2. Unlike `URL`, it normalizes nothing else.

export interface UriParts {
  /** Each part but the path includes its delimiter, and is "" when absent. */
  readonly scheme: string;
  readonly authority: string;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

export function splitUri(uri: string): UriParts {
  const [, scheme = "", authority = "", path = "", query = "", fragment = ""] =
    /^([^:/?#]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(uri)!;
  return { scheme, authority, path, query, fragment };
}

function removeDotSegments(path: string): string {
  const root = path.startsWith("/") ? "/" : "";
  const segments = path.slice(root.length).split("/");
  const kept: string[] = [];
  segments.forEach((segment, index) => {
    if (segment === "..") kept.pop();
    if (segment !== "." && segment !== "..") kept.push(segment);
    else if (index === segments.length - 1) kept.push("");
  });
  return root + kept.join("/");
}

/** A reference with a scheme stays as it is. */
export function resolveReference(reference: string, baseUri: string): string {
  const { scheme, authority, path, query, fragment } = splitUri(reference);
  if (scheme !== "") return reference;
  const base = splitUri(baseUri);
  const origin = base.scheme + (authority || base.authority);
  if (authority === "" && path === "")
    return origin + base.path + (query || base.query) + fragment;
  const folder =
    base.path.slice(0, base.path.lastIndexOf("/") + 1) ||
    (base.authority && "/");
  const merged =
    authority !== "" || path.startsWith("/") ? path : folder + path;
  return origin + removeDotSegments(merged) + query + fragment;
}
