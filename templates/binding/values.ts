/** A value of `xs:QName` or `xs:NOTATION`. */
export interface QName {
  /** `""` for no namespace. */
  namespace: string;
  localName: string;
}

/** Prefixes to namespace names. The prefix `""` is the default namespace. */
export type Namespaces = Record<string, string>;

/** An attribute that a wildcard matched, or one of a wildcard's element. */
export interface AnyAttribute extends QName {
  value: string;
  /** The bindings that the value needs, unless its element holds them. */
  namespaces?: Namespaces;
}

/** An element that a wildcard matched, as it stood in the document. */
export interface AnyElement extends QName {
  attributes: AnyAttribute[];
  content: (string | AnyElement)[];
  /** The default namespace, and the prefixes that its text and attribute values use. */
  namespaces: Namespaces;
  /** Never there, so that `name` tells apart all entries of an array that mixes these with nodes. */
  name?: never;
}

/** The value of an element of type `xs:anyType`, which may hold anything. */
export interface AnyContent {
  /** The type that `xsi:type` named. The content stays as it stood in the document. */
  $type?: string;
  $anyAttributes?: AnyAttribute[];
  $content?: (string | AnyElement)[];
  /** The bindings that its text needs. */
  $namespaces?: Namespaces;
}

/** What `xsi:type` added to an element whose declared type is simple. */
export interface XsiType {
  type: string;
  /** The attributes that a complex type with simple content brought. */
  attributes?: AnyAttribute[];
  /** The bindings that the text needs, where only this type makes it a QName. */
  namespaces?: Namespaces;
}

/** By property, and then by index, which is 0 for a property that is no array. */
export type XsiTypes = Record<string, Record<number, XsiType>>;
