import { type ExpandedName, nameKey, type Namespace } from "./names.js";

const LONGEST_KEY = 1024;

/**
 * Stands in for long texts as the keys of maps, with equal keys for equal texts. V8 hashes a string
 * of over 16,383 characters by its length alone, so a map of many takes quadratic time; and a
 * namespace is written once, but is part of any number of names.
 */
export class ShortKeys {
  /** The key of a long text's start and its next piece, to the key of both. No XML has U+0000. */
  private pieces: Map<string, string> | undefined = undefined;
  private namespaces: WeakMap<Namespace, string> | undefined = undefined;

  of(text: string): string {
    if (text.length <= LONGEST_KEY) return text;
    const pieces = (this.pieces ??= new Map<string, string>());
    let key = "\0\0";
    for (let start = 0; start < text.length; start += LONGEST_KEY) {
      const piece = key + text.slice(start, start + LONGEST_KEY);
      if (!pieces.has(piece)) pieces.set(piece, `\0${pieces.size}\0`);
      key = pieces.get(piece)!;
    }
    return key;
  }

  ofNamespace(namespace: Namespace): string {
    if (namespace.uri.length <= LONGEST_KEY) return namespace.uri;
    const key = this.namespaces?.get(namespace) ?? this.of(namespace.uri);
    (this.namespaces ??= new WeakMap()).set(namespace, key);
    return key;
  }

  ofName({ namespace, local }: ExpandedName): string {
    return nameKey(this.ofNamespace(namespace), this.of(local.text));
  }
}
