/** As in the DOM, `null` stands for no namespace and for no prefix, and so does `""`. */
export interface EventName {
  readonly namespace: string | null;
  readonly localName: string;
  /** Without it, a prefix that is bound to the namespace is assumed. */
  readonly prefix?: string | null | undefined;
  /** What errors give as their place. Without them, an element has 0 and an attribute its element's. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export interface AttributeEvent extends EventName {
  readonly value: string;
}

export interface StartElementEvent extends EventName {
  /** May include the `xmlns` attributes, which then count as `namespaces`. */
  readonly attributes?: Iterable<AttributeEvent> | undefined;
  /** The bindings that this element declares, by prefix; `""` for the default namespace. */
  readonly namespaces?: Readonly<Record<string, string>> | undefined;
}
