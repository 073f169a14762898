/** An element or attribute, remembered for an error that is reported now or may be later. */
export interface Place {
  readonly parent: Place | undefined;
  /** Its step in a path: `item[3]` or `@sku`; empty for a place that only has a position. */
  readonly step: string;
  /** Meaningful to the locator alone. */
  readonly offset: number;
  /** Zero until the locator fills them in. */
  line: number;
  column: number;
}

/** Works out lines and columns, which valid input never needs. */
export interface Locator {
  /** Elements are added in document order, and an attribute after its element. */
  add(place: Place): void;
  /** Fills in every place that was added. */
  flush(): void;
}

export function pathOf(place: Place): string {
  let path = "";
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) {
    if (at.step !== "") path = `/${at.step}${path}`;
  }
  return path || "/";
}
