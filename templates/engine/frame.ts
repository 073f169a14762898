import type { Matcher } from "../content/automaton.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import type { ExpandedName, Namespace } from "../xml/names.js";
import { NO_PREFIX, type Spelling } from "../xml/spelling.js";
import type {
  AttributeUse,
  ElementDeclaration,
  ElementEdge,
  State,
  TextMode,
  TypeDefinition,
  ValueConstraint,
} from "./components.js";
import type { LocalTypes } from "./local-types.js";
import type { Place } from "./place.js";

/** An open element. Each depth has one frame, which its elements use in turn. */
export class Frame {
  /** 0 for the document, 1 for its element. */
  readonly depth: number = 0;
  readonly parent: Frame | undefined;
  child: Frame | undefined = undefined;

  prefix: Spelling = NO_PREFIX;
  local: Spelling = NO_PREFIX;
  namespace: Namespace;
  /** Of the start tag. */
  offset = 0;
  /** The bytes of the name in the start tag. */
  nameLength = 0;
  /** Whether closing the element takes no more than a complete content model. */
  isPlain = false;
  place: Place | undefined = undefined;
  /** The number of elements that started before this one, plus one. */
  serial = 0;
  /** Among the siblings of its name, from 1. */
  ordinal = 0;
  /** How many namespace declarations were in scope before the start tag. */
  outerDeclarations = 0;

  /** Of the particle that it matched in its parent's content model, or -1. */
  position = -1;
  declaration: ElementDeclaration | undefined = undefined;
  /** Of the wildcard that it matched. Holds only while the element is being opened. */
  localTypes: LocalTypes | undefined = undefined;
  /** The governing type. */
  type: TypeDefinition;
  nilled = false;
  textMode: TextMode = 0;

  state: State;
  /** How many times in a row `state` was entered. */
  count = 0;
  matcher: Matcher | undefined = undefined;
  private matchers: Map<() => Matcher, Matcher> | undefined = undefined;
  /** Set once a child was out of place. */
  recovery: Recovery | undefined = undefined;
  /** By slot: `serial` plus the number of children with that name. Smaller numbers are stale. */
  readonly siblingCounts: number[] = [];
  /** The same counts for names that the content model does not have. */
  otherSiblingCounts: NameCount | undefined = undefined;

  /** Whether the observers hear of this element. */
  observed = false;
  /** An observer sets this in `start` to hear of the children. */
  observesChildren = false;
  /** The same, except for the children that the collector takes by itself. */
  collector: Collector | undefined = undefined;

  constructor(
    parent: Frame | undefined,
    namespace: Namespace,
    type: TypeDefinition,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.parent = parent;
    this.namespace = namespace;
    this.type = type;
    this.textMode = type.textMode;
    this.state = type.model.start;
  }

  /** A matcher in its initial state: the one that an earlier element left, if there is one. */
  startMatcher(create: () => Matcher): Matcher {
    let matcher = (this.matchers ??= new Map<() => Matcher, Matcher>()).get(
      create,
    );
    if (matcher === undefined) this.matchers.set(create, (matcher = create()));
    else matcher.reset();
    return matcher;
  }
}

/** Takes the children of the form `<name>text</name>`, which then need not be opened. */
export interface Collector {
  /** The value of valid text, or undefined to have the element opened after all. Changes nothing. */
  readLeaf(
    edge: ElementEdge,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): unknown;
  addLeaf(edge: ElementEdge, value: unknown): void;
}

/** How often an element has had a child of some name: a short list, and then a map. */
export interface NameCount extends ExpandedName {
  count: number;
  next: NameCount | undefined;
  /** At the end of a full list: the counts of all further names, by their keys. */
  rest: Map<string, number> | undefined;
}

/** What keeps one misplaced child from causing further errors. */
export interface Recovery {
  /** The state at the latest child that had no place, and the slot of its name or -1. */
  strayAt: State | undefined;
  straySlot: number;
  /** By slot, the names that recovery may have jumped over, with the most earlier occurrences that excuse one. */
  readonly awaited: Map<number, number>;
}

/** An attribute of the current start tag. The next start tag uses the object again. */
export class Attribute {
  prefix: Spelling = NO_PREFIX;
  local: Spelling = NO_PREFIX;
  namespace: Namespace;
  offset = 0;
  /** The value, normalized as XML does but not yet as its type does, is `bytes[start..end)`. */
  bytes: Uint8Array;
  start = 0;
  end = 0;

  // What observers find.
  use: AttributeUse | undefined = undefined;
  /** The type, if the attribute has one and its value is valid. */
  type: SimpleType | undefined = undefined;
  /** Set if the schema supplied the attribute. */
  supplied: ValueConstraint | undefined = undefined;

  constructor(namespace: Namespace, bytes: Uint8Array) {
    this.namespace = namespace;
    this.bytes = bytes;
  }
}
