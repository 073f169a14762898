// Where type alternatives attach to the engine. The code is in templates/assertions.
import type { ValueContext } from "../datatypes/simple-type.js";
import type { NamespaceBinding } from "../xml/names.js";
import type { Assessment } from "./assessment.js";
import type { TypeDefinition } from "./components.js";
import type { Frame } from "./frame.js";
import type { Observer } from "./observer.js";

interface TagName {
  readonly namespace: string;
  readonly localName: string;
  readonly prefix: string;
}

export interface TagAttribute extends TagName {
  readonly text: string;
}

/** All that the test of an alternative sees. */
export interface StartTag extends TagName {
  /** The inherited ones too. */
  readonly attributes: readonly TagAttribute[];
  readonly bindings: NamespaceBinding | undefined;
}

export interface Selection {
  /** An index, or -1 for `xs:error` and past a limit. */
  readonly type: number;
  /** The test that held, unless the type is the default. */
  readonly test: string | undefined;
  /** Why no type could be selected, as the end of a sentence about the element. */
  readonly limit?: string;
}

/** As an observer, it keeps track of the inheritable attributes of one document. */
export interface TypeSelector extends Observer {
  /** The selected type of an element with `HAS_ALTERNATIVES`. If it is ruled out, it is skipped. */
  select(frame: Frame): TypeDefinition;
}

export interface TypeTables {
  select(element: number, tag: StartTag, episode: ValueContext): Selection;
  startSelector(assessment: Assessment): TypeSelector;
}
