import { fileURLToPath, pathToFileURL } from "node:url";

/** A scheme has two letters or more here, so that `C:` starts a path. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;
const ROOTLESS = /^(?!file:|https?:)[a-z][a-z\d+.-]+:(?!\/)/i;
/** Spelled as `pathToFileURL` would: nothing in it is escaped or needs to be, and no slash is doubled. */
const PLAIN_FILE = /^file:\/\/(?:\/[\w.-]+)+$/;

/** The absolute URI of a URL, or of a path from the working directory. */
export function toUri(pathOrUrl: string | URL): string {
  const text = String(pathOrUrl);
  if (!SCHEME.test(text)) return pathToFileURL(text).href;
  return resolveUri(text, "file:///") ?? text;
}

/** Resolves a reference as people write it: with spaces, backslashes or a bare percent sign. */
export function resolveUri(reference: string, base: string): string | undefined {
  const isLocal = base.startsWith("file:") && !SCHEME.test(reference);
  const cleaned = reference
    .replace(isLocal ? /\\|%5c/gi : /\\/g, "/")
    .replace(/%(?![\da-f]{2})/gi, "%25")
    .replace(/^[a-z]:\//i, "file:///$&");
  // The URL standard sees no path in a URI such as "memory:a/main.xsd"; RFC 3986 does.
  const rootless = ROOTLESS.test(SCHEME.test(cleaned) ? cleaned : base);
  const rooted = (uri: string): string => uri.replace(ROOTLESS, "$&/");
  try {
    const url = new URL(rooted(cleaned), rooted(base));
    url.hash = "";
    if (rootless) return url.href.replace(":/", ":");
    if (PLAIN_FILE.test(url.href)) return url.href;
    // Each file gets one spelling, however its name was escaped.
    const path = localPath(url.href);
    return path === undefined ? url.href : pathToFileURL(path).href;
  } catch {
    return undefined;
  }
}

export function isWebUri(uri: string): boolean {
  return /^https?:/i.test(uri);
}

/** The path of a `file:` URL; undefined for any other URI. */
export function localPath(uri: string): string | undefined {
  if (!uri.startsWith("file:")) return undefined;
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
