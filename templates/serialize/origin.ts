import { hasName } from "../engine/edges.js";
import type { Place } from "../engine/place.js";
import type { ValuePath } from "../markup/refusal.js";
import { nameKey } from "../xml/names.js";
import type { Layout, Layouts } from "./layouts.js";

/** Where in the value an element came from. Recorded only when there is a fault to explain. */
export class Origin {
  readonly parent: Origin | undefined;
  /** From the parent's value to the entry, which is the element's value or a node around it. */
  readonly steps: ValuePath;
  /** Counts the elements in document order. */
  readonly serial: number;
  /** The property that holds the sibling before it, and the one that holds its latest child. */
  readonly previousKey: ValuePath[number] | undefined;
  private latestKey: ValuePath[number] | undefined = undefined;
  /** From the entry to the value, and from there to the text. */
  toValue: ValuePath = [];
  toText: ValuePath = [];
  layout: Layout | undefined = undefined;
  /** The index of the type that its alternatives selected for the writer. */
  selected: number | undefined = undefined;
  /** Whether it is a wildcard's element, which reads back without the schema's defaults. */
  untyped = false;
  /** From the entry to each attribute, by its name. */
  private attributes: Map<string, ValuePath> | undefined = undefined;
  /** Of the `$xsi` beside the value. */
  private xsi: Origin | undefined = undefined;
  /** Set for the parent of a stream of records: finds those, and the children after them. */
  findChild:
    ((name: string, ordinal: number) => Origin | undefined) | undefined =
    undefined;

  // What the writer left out, and has reported. The engine would only report it again.
  lacksChild = false;
  lacksAttribute = false;
  lacksText = false;
  /** Whether anything is left out in the element or below it. */
  damaged = false;

  /** Set if the element was not traced, so that nothing is recorded here but `steps`. */
  inferred = false;
  private children: Map<string, Origin[]> | undefined = undefined;

  constructor(parent: Origin | undefined, steps: ValuePath, serial: number) {
    this.parent = parent;
    this.steps = steps;
    this.serial = serial;
    this.previousKey = parent?.latestKey;
    if (parent !== undefined) parent.latestKey = steps[0];
  }

  /** The path of the entry, and then `steps`. */
  path(steps: ValuePath): ValuePath {
    const parts = [steps, this.steps];
    for (let at = this.parent; at !== undefined; at = at.parent)
      parts.push(at.toValue, at.steps);
    return parts.reverse().flat();
  }

  childrenNamed(name: string): Origin[] {
    let children = (this.children ??= new Map<string, Origin[]>()).get(name);
    if (children === undefined) this.children.set(name, (children = []));
    return children;
  }

  noteAttribute(namespace: string, localName: string, steps: ValuePath): void {
    (this.attributes ??= new Map()).set(nameKey(namespace, localName), steps);
  }

  /** In a node `$xsi` is a property; in an object it is found by property and index. */
  besideXsi(): Origin {
    const { steps, toValue } = this;
    const path =
      toValue.length > 0
        ? [...steps, "$xsi"]
        : ["$xsi", steps[0]!, steps[1] ?? 0];
    return (this.xsi = new Origin(this.parent, path, this.serial));
  }

  /** The path of an attribute, also of one that the schema supplied. */
  attributePath(place: Place): ValuePath {
    const name = nameKey(place.namespace.uri, place.local.text);
    for (const origin of [this, this.xsi]) {
      const steps = origin?.attributes?.get(name);
      if (steps !== undefined) return origin!.path(steps);
    }
    const slot = this.layout?.attributes.find(({ use }) => hasName(use, place));
    return this.path(
      slot === undefined ? this.toValue : [...this.toValue, slot.name],
    );
  }

  /** The origin of the element at a place, or of the element around it. For the document's origin. */
  find(place: Place, layouts: Layouts): Origin {
    const places: Place[] = [];
    for (let at = place; at.parent !== undefined; at = at.parent)
      if (at.ordinal > 0) places.push(at);
    return places.reduceRight<Origin>(
      (origin, step) => origin.childAt(step, layouts),
      this,
    );
  }

  private childAt(place: Place, layouts: Layouts): Origin {
    const { namespace, local, ordinal, type } = place;
    const name = nameKey(namespace.uri, local.text);
    const known =
      this.findChild?.(name, ordinal) ??
      this.children?.get(name)?.[ordinal - 1];
    if (known !== undefined && !known.inferred) return known;
    // A record that is gone, such as one with a dangling reference: follow its type instead.
    const slot = this.layout?.slots.find(({ elements }) =>
      [...elements.values()].some((element) => hasName(element, place)),
    );
    const steps =
      slot?.array && slot.element
        ? [slot.key, ordinal - 1]
        : slot
          ? [slot.key]
          : [];
    const child = known ?? new Origin(this, steps, this.serial);
    // The index of a node among nodes of other names is not known.
    if (
      known === undefined &&
      (slot === undefined || (slot.array && !slot.element))
    )
      return child;
    if (known === undefined && !slot?.element) child.toValue = ["value"];
    child.layout = type.index < 0 ? undefined : layouts.of(type.index);
    if (child.layout?.type.value !== undefined && !child.layout.plain)
      child.toText = ["$value"];
    return child;
  }
}
