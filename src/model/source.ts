/** A place in a schema document. Lines and columns count from 1, columns in code points. */
export interface SourceLocation {
  readonly uri: string;
  readonly line: number;
  readonly column: number;
}

/** Prefixes to namespace names. The prefix `""` is the default namespace. */
export type NamespaceBindings = ReadonlyMap<string, string>;

/** A value as a schema document spells it, with the bindings that a QName in it needs. */
export interface Literal {
  /** Not yet whitespace-normalized: that depends on the type that reads it. */
  readonly lexicalForm: string;
  readonly namespaces: NamespaceBindings;
  readonly location: SourceLocation;
}

export interface Annotation {
  readonly documentation: readonly {
    /** Without its markup. Of a record that has a definition, that and its examples. */
    readonly text: string;
    readonly language: string;
    readonly source?: string | undefined;
  }[];
}

/** What all components have. */
export interface Component {
  readonly location: SourceLocation;
  readonly annotations: readonly Annotation[];
}
