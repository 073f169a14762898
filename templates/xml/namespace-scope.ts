import { BindingMap } from "./binding-map.js";
import { XML_NAMESPACE } from "./namespace-names.js";
import type { NameTable, Namespace, NamespaceBinding } from "./names.js";
import { NO_PREFIX, type Spelling } from "./spelling.js";

/** Longer prefixes are not predicted, which bounds how far a prediction reads ahead. */
export const LONGEST_PREDICTED_PREFIX = 23;

/** Also a list of all that are in scope with it, which XPath nodes share without a copy. */
interface Declaration extends NamespaceBinding {
  readonly replaced: Namespace | undefined;
}

/** The namespace bindings in scope. */
export class NamespaceScope {
  /** By the index of a schema namespace: a prefix that is bound to it now, if one is known. */
  readonly prefixes: (Spelling | undefined)[];
  /** The declarations of the open elements, outermost first. */
  readonly declarations: Declaration[] = [];
  readonly bindings: BindingMap<Namespace> = new BindingMap();

  constructor(names: NameTable) {
    this.prefixes = names.namespaces.map(() => undefined);
    this.bind("xml", names.namespace(XML_NAMESPACE));
    this.declare(NO_PREFIX, names.namespace(""));
  }

  declare(prefix: Spelling, namespace: Namespace | undefined): void {
    this.declarations.push({
      prefix: prefix.text,
      namespace: namespace?.uri ?? "",
      outer: this.declarations.at(-1),
      replaced: this.bindings.get(prefix.text),
    });
    this.bind(prefix.text, namespace);
    this.resolve(prefix);
  }

  /** Undoes all but the first `count` declarations. */
  restore(count: number): void {
    while (this.declarations.length > count) {
      const { prefix, replaced } = this.declarations.pop()!;
      this.bind(prefix, replaced);
    }
  }

  /** Also notes the prefix as the one to expect for that namespace. */
  resolve(prefix: Spelling): Namespace | undefined {
    const namespace = this.bindings.get(prefix.text);
    if (
      namespace !== undefined &&
      namespace.index >= 0 &&
      prefix.length <= LONGEST_PREDICTED_PREFIX
    ) {
      this.prefixes[namespace.index] = prefix;
    }
    return namespace;
  }

  private bind(prefix: string, namespace: Namespace | undefined): void {
    const index = this.bindings.get(prefix)?.index ?? -1;
    if (index >= 0 && this.prefixes[index]?.text === prefix)
      this.prefixes[index] = undefined;
    this.bindings.bind(prefix, namespace);
  }
}
