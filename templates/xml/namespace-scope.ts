import { BindingMap } from "./binding-map.js";
import { XML_NAMESPACE } from "./namespace-names.js";
import type { NameTable, Namespace, NamespaceBinding } from "./names.js";
import { NO_PREFIX, type Spelling } from "./spelling.js";

/** Longer prefixes are not predicted, which bounds how far a prediction reads ahead. */
const LONGEST_PREDICTED_PREFIX = 23;

/** Also a list of all that are in scope with it, which XPath nodes share without a copy. */
interface Declaration extends NamespaceBinding {
  readonly outer: Declaration | undefined;
  readonly replaced: Namespace | undefined;
}

/** The namespace bindings in scope. */
export class NamespaceScope {
  /** By the index of a schema namespace: a prefix that is bound to it now, if one is known. */
  readonly prefixes: (Spelling | undefined)[];
  /** The innermost of the `count` declarations of the open elements. */
  innermost: Declaration | undefined = undefined;
  count = 0;
  readonly bindings: BindingMap<Namespace> = new BindingMap();

  constructor(names: NameTable) {
    this.prefixes = new Array<undefined>(names.namespaces.length).fill(
      undefined,
    );
    this.bind("xml", names.namespace(XML_NAMESPACE));
    this.declare(NO_PREFIX, names.namespace(""));
  }

  declare(prefix: Spelling, namespace: Namespace | undefined): void {
    this.count++;
    this.innermost = {
      prefix: prefix.text,
      namespace: namespace?.uri ?? "",
      outer: this.innermost,
      replaced: this.bind(prefix.text, namespace),
    };
    this.expect(prefix, namespace);
  }

  /** Undoes all but the first `count` declarations. */
  restore(count: number): void {
    for (; this.count > count; this.count--) {
      const { prefix, replaced, outer } = this.innermost!;
      this.bind(prefix, replaced);
      this.innermost = outer;
    }
  }

  /** Also notes the prefix as the one to expect for that namespace. */
  resolve(prefix: Spelling): Namespace | undefined {
    const namespace = this.bindings.get(prefix.text);
    this.expect(prefix, namespace);
    return namespace;
  }

  private expect(prefix: Spelling, namespace: Namespace | undefined): void {
    if (
      namespace !== undefined &&
      namespace.index >= 0 &&
      prefix.length <= LONGEST_PREDICTED_PREFIX
    ) {
      this.prefixes[namespace.index] = prefix;
    }
  }

  /** Returns the namespace that the prefix had. */
  private bind(
    prefix: string,
    namespace: Namespace | undefined,
  ): Namespace | undefined {
    const replaced = this.bindings.get(prefix);
    const index = replaced?.index ?? -1;
    if (index >= 0 && this.prefixes[index]?.text === prefix)
      this.prefixes[index] = undefined;
    this.bindings.bind(prefix, namespace);
    return replaced;
  }
}
