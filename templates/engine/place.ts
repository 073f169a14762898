import type { ExpandedName } from "../xml/names.js";
import type { TypeDefinition } from "./components.js";

/** An element or attribute, remembered for an error that is reported now or may be later. */
export interface Place extends ExpandedName {
  /** Undefined for the document. */
  readonly parent: Place | undefined;
  /** Among the siblings of its name, from 1; 0 for an attribute; -1 for a mere position. */
  readonly ordinal: number;
  /** The governing type, for an element. */
  type: TypeDefinition;
  /** Meaningful to the locator alone. */
  readonly offset: number;
  /** Zero until the locator fills them in. */
  line: number;
  column: number;
  /** Kept by `pathOf`, so that the paths below share it. */
  path: string | undefined;
}

/** Works out lines and columns, which valid input never needs. */
export interface Locator {
  /** Elements are added in document order, and an attribute after its element. */
  add(place: Place): void;
  /** Fills in every place that was added. */
  flush(): void;
}
