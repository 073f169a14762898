import type { NameTable } from "../xml/names.js";
import { XML_NAMESPACE, XSI_NAMESPACE } from "../xml/namespace-names.js";

/** Chooses one prefix for each namespace of a document: the caller's, the schema's, or `ns1`. */
export class PrefixChoice {
  private readonly names: NameTable;
  private readonly chosen = new Map<string, string>().set(XML_NAMESPACE, "xml");
  private readonly taken: Set<string>;
  private invented = 0;

  constructor(
    names: NameTable,
    preferred: ReadonlyMap<string, string>,
    avoided: Iterable<string>,
  ) {
    this.names = names;
    this.taken = new Set(avoided).add("").add("xml");
    for (const [prefix, uri] of preferred) {
      this.taken.add(prefix);
      if (prefix !== "" && !this.chosen.has(uri)) this.chosen.set(uri, prefix);
    }
  }

  of(uri: string): string {
    let prefix = this.chosen.get(uri);
    if (prefix === undefined) {
      prefix = this.usual(uri);
      if (this.taken.has(prefix)) prefix = this.invent();
      this.taken.add(prefix);
      this.chosen.set(uri, prefix);
    }
    return prefix;
  }

  /** Like `of`, but keeps no record, so that a stream of ever new namespaces takes no memory. */
  known(uri: string): string {
    return this.chosen.get(uri) ?? (this.usual(uri) || "ns");
  }

  private usual(uri: string): string {
    return uri === XSI_NAMESPACE ? "xsi" : this.names.namespace(uri).prefix;
  }

  /** A prefix that no other namespace has or will get. */
  private invent(): string {
    for (;;) {
      const prefix = `ns${++this.invented}`;
      const isSchemas = this.names.namespaces.some(
        (namespace) => namespace.prefix === prefix,
      );
      if (!isSchemas && !this.taken.has(prefix)) return prefix;
    }
  }
}
