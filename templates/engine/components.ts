// The schema as the engine walks it. `LinkedSchema` makes these from the tables, on first use.
import type { Matcher } from "../content/automaton.js";
import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import type { ExpandedName } from "../xml/names.js";
import type { NameIndex } from "./name-index.js";
import type { Wildcard } from "./wildcard.js";

/** What becomes of the text in an element. */
export type TextMode = 0 | 1 | 2 | 3;
export const WHITE_SPACE_ONLY = 0;
export const COLLECT_TEXT = 1;
export const DISCARD_TEXT = 2;
export const FORBID_TEXT = 3;

export interface ValueConstraint {
  readonly fixed: boolean;
  readonly text: string;
  readonly bytes: Uint8Array;
  /** Where a QName in the value finds its prefix, if the type can hold one. */
  readonly context: ValueContext | undefined;
  /** What takes its place under `xsi:type` (cvc-elt 5.1.1 of XSD 1.0), if that differs. */
  readonly canonical: ValueConstraint | undefined;
}

export interface ElementDeclaration extends ExpandedName {
  /** In the table of elements. */
  readonly index: number;
  readonly flags: number;
  /** Undefined until `LinkedSchema.typeOf` is asked for it. */
  type: TypeDefinition | undefined;
  /**
   * The same, if an element needs no more than the checks of its attributes and content: it has no
   * value constraint, type alternatives, assertions or identity constraints, and supplies no IDs.
   */
  plainType: TypeDefinition | undefined;
  readonly valueConstraint: ValueConstraint | undefined;
  /** Indexes for the identity constraint extension. Empty if it has none, but some path ends in its name. */
  readonly identityConstraints: readonly number[] | undefined;
}

/** A use of an attribute, or a global declaration. */
export interface AttributeUse extends ExpandedName {
  /** In the table of attributes. */
  readonly index: number;
  readonly required: boolean;
  readonly type: SimpleType;
  readonly valueConstraint: ValueConstraint | undefined;
}

export interface TypeDefinition {
  /** In the table of types; -1 for skipped content. */
  readonly index: number;
  readonly flags: number;
  /** For a simple type, and for simple content. */
  readonly simpleType: SimpleType | undefined;
  readonly textMode: TextMode;
  readonly model: ContentModel;
  readonly attributeUses: readonly AttributeUse[];
  /** Undefined if there are no uses. */
  readonly attributeIndex: NameIndex<AttributeUse> | undefined;
  readonly requiredAttributes: number;
  /** The uses that supply a value when the attribute is absent. */
  readonly attributeDefaults: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
}

export interface ContentModel {
  /** With a matcher this is the only state, and its edges merely list the terms. */
  readonly start: State;
  readonly createMatcher: (() => Matcher) | undefined;
  /** One edge for each element name in the model, by `slot`. */
  readonly names: readonly ElementEdge[];
}

export interface State {
  elements: ElementEdge | undefined;
  wildcards: WildcardEdge | undefined;
  readonly final: boolean;
  /** Bounds on the number of times in a row that this state is entered. */
  readonly min: number;
  readonly max: number;
  /** The first element edge for each local name; made when the list proves long. */
  byLocalName: Map<unknown, ElementEdge> | undefined;
}

export interface Edge {
  /** Of the particle, in the content model. */
  readonly position: number;
  readonly target: State;
  /** Whether it counts one more repetition of the present state. */
  readonly increments: boolean;
}

/** Each member of a substitution group has an edge of its own. */
export interface ElementEdge extends Edge, ExpandedName {
  readonly declaration: ElementDeclaration;
  /** `namespace.index`, `local.head` and `local.mask`, at hand for prediction. */
  readonly namespaceIndex: number;
  readonly head: number;
  readonly mask: number;
  /** Of the list that starts here. Made when a name is not among its first few. */
  index: NameIndex<ElementEdge> | undefined;
  /** Numbers the element names of the content model. */
  readonly slot: number;
  /** For a matcher: all the positions that take this name. */
  readonly positions: readonly number[];
  readonly next: ElementEdge | undefined;
}

export interface WildcardEdge extends Edge {
  readonly wildcard: Wildcard;
  readonly next: WildcardEdge | undefined;
}
