import { Spelling } from "./spelling.js";
import { decodeUtf8, encodeUtf8 } from "./utf8.js";

export interface Namespace {
  /** `""` for no namespace. */
  readonly uri: string;
  /** The index in the schema's tables, or -1 if the schema does not know the namespace. */
  readonly index: number;
  /** The schema's prefix for it. */
  readonly prefix: string;
}

/** The namespace declarations in scope, innermost first. The namespace "" undeclares. */
export interface NamespaceBinding {
  readonly prefix: string;
  readonly namespace: string;
  readonly outer: NamespaceBinding | undefined;
}

/** Equal names of the schema have the same two objects, so they are compared by identity. */
export interface ExpandedName {
  readonly namespace: Namespace;
  readonly local: Spelling;
}

export interface QualifiedName extends ExpandedName {
  readonly prefix: Spelling;
}

/** The name as the document has it. */
export function writtenName({
  prefix,
  local,
}: Omit<QualifiedName, "namespace">): string {
  return prefix.length === 0 ? local.text : `${prefix.text}:${local.text}`;
}

export function nameKey(namespace: string, localName: string): string {
  return namespace === "" ? localName : `{${namespace}}${localName}`;
}

const COMMON_NAMES =
  "xml xmlns xsi type nil schemaLocation noNamespaceSchemaLocation";

/** The names of one schema. Nothing from a document is ever added. */
export class NameTable {
  readonly namespaces: readonly Namespace[];
  /** Some of the spellings, by a hash of their bytes. The scanner fills it. */
  readonly byHash: (Spelling | undefined)[] = new Array<undefined>(2048).fill(
    undefined,
  );
  /** The bytes of the longest local name. */
  longest = 0;
  private readonly byUri = new Map<string, Namespace>();
  /** The UTF-8 of each of `namespaces`. */
  private readonly uris: readonly Uint8Array[];
  /** Null for a name that is not spelled out yet. */
  private readonly spellings = new Map<string, Spelling | null>();

  constructor(namespaces: readonly (readonly [uri: string, prefix: string])[]) {
    this.namespaces = namespaces.map(([uri, prefix], index) => ({
      uri,
      index,
      prefix,
    }));
    for (const namespace of this.namespaces)
      this.byUri.set(namespace.uri, namespace);
    this.uris = namespaces.map(([uri]) => encodeUtf8(uri));
  }

  /** `namespace` for UTF-8, which need not be decoded if the schema knows it. */
  namespaceAt(bytes: Uint8Array, start: number, end: number): Namespace {
    const { uris } = this;
    for (let index = 0; index < uris.length; index++) {
      const uri = uris[index]!;
      let rest = uri.length;
      if (rest !== end - start) continue;
      // Related namespaces differ at their ends.
      while (rest > 0 && uri[rest - 1] === bytes[start + rest - 1]) rest--;
      if (rest === 0) return this.namespaces[index]!;
    }
    return { uri: decodeUtf8(bytes, start, end), index: -1, prefix: "" };
  }

  namespace(uri: string): Namespace {
    return this.byUri.get(uri) ?? { uri, index: -1, prefix: "" };
  }

  /** Makes a local name known. All must be, before a document is read. */
  declare(text: string): void {
    if (this.spellings.has(text)) return;
    this.spellings.set(text, null);
    if (text.length * 3 > this.longest)
      this.longest = Math.max(
        this.longest,
        /[^ -~]/.test(text) ? encodeUtf8(text).length : text.length,
      );
  }

  /** After the local names: adds what else most documents spell out, to be spelled only once. */
  declareCommonNames(): void {
    const prefixes = this.namespaces.map(({ prefix }) => prefix);
    for (const text of [...COMMON_NAMES.split(" "), ...prefixes])
      if (!this.spellings.has(text)) this.spellings.set(text, null);
  }

  known(text: string): Spelling | undefined {
    let spelling = this.spellings.get(text);
    if (spelling === null)
      this.spellings.set(text, (spelling = new Spelling(text)));
    return spelling;
  }

  spelling(text: string): Spelling {
    return this.known(text) ?? new Spelling(text);
  }
}
