import type { SchemaComponents } from "../model/schema.js";

/** The scheme and authority of a URI, and the segments of its path. */
function split(uri: string): [origin: string, segments: string[]] {
  const [, origin, path] = /^([^:/]+:(?:\/\/[^/]*)?)?\/?(.*)$/s.exec(uri)!;
  return [origin ?? "", path!.split(/[\\/]/)];
}

/** The shortest end of a path that no other document's URI has. */
function distinctEnd(uri: string, uris: readonly string[]): string {
  const [, segments] = split(uri);
  const ends = segments.map((_, at) => segments.slice(-1 - at).join("/"));
  const isDistinct = (end: string): boolean =>
    uris.every((other) => other === uri || !other.endsWith(`/${end}`));
  return ends.find(isDistinct) ?? ends.at(-1)!;
}

/**
 * What generated code calls each schema document, by URI: its path from the folder of the first.
 * The way to a file that shares no folder with that one depends on the machine, and is left out.
 */
export function documentNames({ documents }: SchemaComponents): Map<string, string> {
  return portableNames([...new Set(documents.map(({ uri }) => uri))]);
}

/** A model file has these names for URIs, so applying this to them must change nothing. */
export function portableNames(uris: readonly string[]): Map<string, string> {
  const [home, first] = split(uris[0] ?? "");
  const folder = first.slice(0, -1);

  function nameOf(uri: string): string {
    const [origin, segments] = split(uri);
    let shared = 0;
    while (shared < folder.length && folder[shared] === segments[shared]) shared++;
    if (origin === home && (shared > 0 || folder.length === 0))
      return "../".repeat(folder.length - shared) + segments.slice(shared).join("/");
    return /^(?:file:|\/|[a-z]:[\\/])/i.test(uri) ? `.../${distinctEnd(uri, uris)}` : uri;
  }
  return new Map(uris.map((uri) => [uri, nameOf(uri)]));
}
