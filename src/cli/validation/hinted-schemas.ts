import { pathToFileURL } from "node:url";
import { quote } from "../../../templates/engine/errors.js";
import type { Hint } from "../../../templates/engine/location-hints.js";
import { Catalog } from "../../documents/catalog.js";
import { locate } from "../../documents/locate.js";
import { type Resource, Resources } from "../../documents/sources.js";
import { localPath, resolveUri } from "../../documents/uris.js";
import { Diagnostics } from "../../model/diagnostics.js";

export interface HintedSchemas {
  /** Sorted, so that equal sets look equal. */
  readonly uris: string[];
  readonly missing: { readonly namespace: string; readonly reason: string }[];
}

/** On Windows, reading this would go to the network. */
const FILE_ON_A_HOST = /^file:\/\/(?!\/[^/])/;

/** Turns the locations that documents give into local files. */
export class HintResolver {
  /** The catalog's. */
  readonly diagnostics: Diagnostics = new Diagnostics(false);
  private readonly resources = new Resources();
  private readonly catalog: Catalog | undefined;

  constructor(catalog: string | undefined) {
    this.catalog = catalog ? new Catalog(catalog, this.resources, this.diagnostics) : undefined;
  }

  /** Locations are relative to `file`; that of standard input is a name in the working directory. */
  resolve(hints: readonly Hint[], file: string): HintedSchemas {
    const uris = new Set<string>();
    const missing = [];
    for (const hint of hints) {
      const found = this.find(hint, pathToFileURL(file).href);
      if (typeof found !== "string") uris.add(found.absoluteUri);
      else missing.push({ namespace: hint[0], reason: `its schema ${quote(hint[1])} ${found}` });
    }
    return { uris: [...uris].sort(), missing };
  }

  /** The schema document, or the end of a sentence that says why there is none. */
  private find([namespace, location]: Hint, baseUri: string): Resource | string {
    const onHost =
      !FILE_ON_A_HOST.test(baseUri) && FILE_ON_A_HOST.test(resolveUri(location, baseUri) ?? "");
    const request = { kind: "import", namespace, location, baseUri } as const;
    const found = onHost ? undefined : locate(request, this.resources, this.catalog);
    // A frame must not show whatever file a document cares to name.
    if (found && "content" in found)
      return startsLikeXml(found.content) ? found : "is not XML; name the schema with --schema";
    if (found && localPath(found.absoluteUri) !== undefined)
      return `cannot be read: ${found.reason}; correct the location, or name the schema with --schema`;
    return 'is remote; download it with "xsdc vendor" and pass the --catalog, or name a copy with --schema';
  }
}

/** In any encoding: only a byte-order mark, zeros and white space come before the first `<`. */
function startsLikeXml(content: string | Uint8Array): boolean {
  return /^[\xef\xbb\xbf\xfe\xff\0\s]*</.test(
    Buffer.from(content.slice(0, 4096)).toString("latin1"),
  );
}
