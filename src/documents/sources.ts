import { readFileSync, statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { isWebUri, localPath, toUri } from "./uris.js";

/**
 * A schema document: a path, a `file:` URL, or content in memory. `uri` names the content in
 * diagnostics, and relative locations in it and to it are resolved as if it were a file there.
 */
export type SchemaSource =
  string | URL | { readonly uri: string; readonly content: string | Uint8Array };

export const SOURCE_FORMS: string = "a path, a URL or { uri, content }";

/** For callers in JavaScript. A string that starts like XML is content given in a path's place. */
export function isSchemaSource(value: unknown): value is SchemaSource {
  if (typeof value === "string") return !value.trimStart().startsWith("<");
  if (value instanceof URL) return true;
  const { uri, content } = (value ?? {}) as { uri?: unknown; content?: unknown };
  return typeof uri === "string" && (typeof content === "string" || ArrayBuffer.isView(content));
}

/**
 * Supplies the document for an `include`, `import`, `redefine` or `override`, ahead of the catalog
 * and the file system. It declines by returning nothing. If it throws, the schema is in error.
 */
export type SchemaResolver = (request: {
  readonly kind: "include" | "import" | "redefine" | "override";
  /** The imported namespace, or else that of the referring document; `""` for none. */
  readonly namespace: string;
  /** The `schemaLocation` as written. An import may have none. */
  readonly location: string | undefined;
  /** The absolute URI that a relative `location` starts from. */
  readonly baseUri: string;
}) => SchemaSource | null | undefined | PromiseLike<SchemaSource | null | undefined>;

export const VENDOR_ADVICE: string =
  'download it with "xsdc vendor" and name the catalog that it writes with --catalog';

/** An entry schema or a catalog cannot be read. */
export class UnreadableFileError extends Error {
  override readonly name = "UnreadableFileError";
  readonly uri: string;

  constructor(uri: string, reason: string) {
    super(`cannot read "${localPath(uri) ?? uri}": ${reason}`);
    this.uri = uri;
  }
}

export interface Resource {
  /** Absolute and normalized: the resource's identity, and the base of its references. */
  readonly absoluteUri: string;
  /** What diagnostics call it. */
  readonly uri: string;
  readonly content: string | Uint8Array;
}

export interface Unavailable {
  readonly absoluteUri: string;
  readonly reason: string;
}

const FILE_ERRORS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
};

/** Content given in memory, and local files, each read once. Never the network. */
export class Resources {
  private readonly known = new Map<string, Resource | Unavailable>();

  fromSource(source: SchemaSource): Resource | Unavailable {
    if (typeof source === "string" || source instanceof URL) return this.fromUri(toUri(source));
    const resource = { absoluteUri: toUri(source.uri), uri: source.uri, content: source.content };
    if (!this.known.has(resource.absoluteUri)) this.known.set(resource.absoluteUri, resource);
    return resource;
  }

  fromUri(absoluteUri: string): Resource | Unavailable {
    const resource = this.known.get(absoluteUri) ?? readFile(absoluteUri);
    this.known.set(absoluteUri, resource);
    return resource;
  }

  /** For what the user named. */
  require(source: SchemaSource): Resource {
    const resource = this.fromSource(source);
    if ("reason" in resource) throw new UnreadableFileError(resource.absoluteUri, resource.reason);
    return resource;
  }

  /** The paths that were asked for, whether or not they could be read. */
  localFiles(): string[] {
    return [...this.known.keys()].flatMap((uri) => localPath(uri) ?? []);
  }

  /** Whether reading the files again would give anything else. */
  haveChanged(): boolean {
    return [...this.known].some(([uri, before]) => !isDeepStrictEqual(before, readFile(uri)));
  }
}

/** For an entry schema. */
export function requireSchema(found: Resource | Unavailable): Resource {
  if ("content" in found) return found;
  const { absoluteUri, reason } = found;
  const advice = isWebUri(absoluteUri) ? `; ${VENDOR_ADVICE}` : "";
  throw new UnreadableFileError(absoluteUri, reason + advice);
}

function readFile(absoluteUri: string): Resource | Unavailable {
  const path = localPath(absoluteUri);
  if (path === undefined)
    return { absoluteUri, reason: "it is not a local file, and compiling never uses the network" };
  try {
    // Reading a device or a pipe might never end.
    if (!statSync(path).isFile()) return { absoluteUri, reason: "it is not a regular file" };
    return { absoluteUri, uri: absoluteUri, content: readFileSync(path) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return { absoluteUri, reason: FILE_ERRORS[code] ?? message };
  }
}
