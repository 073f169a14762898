import { setOwn } from "../binding/own-property.js";
import { pathSteps } from "../binding/path-steps.js";
import type { ElementDeclaration } from "../engine/components.js";
import { quote } from "../engine/errors.js";
import { Refusal, type ValuePath } from "../markup/refusal.js";
import { XmlSerializationError } from "./errors.js";
import {
  findElement,
  type Layout,
  type Layouts,
  type Slot,
} from "./layouts.js";
import {
  isArray,
  isObject,
  type Members,
  oneOf,
  own,
  wrongType,
} from "./shapes.js";
import type { Gap } from "./walk.js";
import { subjectOf } from "./wording.js";

function notRepeating(path: string): RangeError {
  return new RangeError(
    `the path ${quote(path)} must end at an element that may repeat`,
  );
}

/** Follows a path through a root node, copying what lies on it so as to put a gap at its end. */
class Descent {
  private readonly layouts: Layouts;
  private readonly text: string;
  /** Of the value in hand. */
  readonly path: ValuePath = [];

  constructor(layouts: Layouts, text: string) {
    this.layouts = layouts;
    this.text = text;
  }

  /** The slots of an object that may hold the element of a step, and that element. */
  candidates(
    slots: readonly Slot[],
    step: string,
  ): [Slot[], ElementDeclaration] {
    const found = slots.filter((slot) => findElement(slot, step) !== undefined);
    if (found.length > 0) return [found, findElement(found[0]!, step)!];
    const names = slots.flatMap(({ elements }) => [...elements.keys()]);
    throw new RangeError(
      `the path ${quote(this.text)} has the step ${quote(step)}; expected ${oneOf(names)}`,
    );
  }

  /** Replaces the object at `holder[key]` with a copy, and returns that. */
  copy(holder: object, key: string | number): Record<string, unknown> {
    const value = own(holder as Members, key);
    if (!isObject(value)) throw wrongType("an object", value);
    return put(holder, key, { ...value });
  }

  /** Goes down into the one element that an object has for a step. */
  enter(
    object: Members,
    slots: readonly Slot[],
    step: string,
  ): Record<string, unknown> {
    const matches = slots.flatMap((slot) =>
      entriesOf(object, slot).flatMap((entry, index) =>
        holds(slot, entry, step) ? [{ slot, index }] : [],
      ),
    );
    const { slot, index } = matches[0] ?? { slot: slots[0]!, index: 0 };
    this.path.push(slot.key);
    const value = own(object, slot.key);
    if (slot.array && value !== undefined && !isArray(value))
      throw wrongType("an array", value);
    if (matches.length !== 1) {
      throw new Refusal(
        "value-records",
        `must hold exactly one ${quote(step)}, to take the records, but holds ${matches.length}`,
      );
    }
    if (slot.array) this.path.push(index);
    const entry = slot.array
      ? this.copy(put(object, slot.key, [...entriesOf(object, slot)]), index)
      : this.copy(object, slot.key);
    return slot.element === undefined ? this.enterNode(entry) : entry;
  }

  enterNode(node: Members): Record<string, unknown> {
    this.path.push("value");
    return this.copy(node, "value");
  }

  layoutOf(element: ElementDeclaration, object: Members): Layout {
    const tag = own(object, "$type");
    const declared = this.layouts.declared(element);
    const variants = this.layouts.binding.variantsOf(element);
    return (
      (typeof tag === "string"
        ? this.layouts.tagged(tag, variants)
        : undefined) ?? declared
    );
  }
}

function put<Value>(holder: object, key: string | number, value: Value): Value {
  setOwn(holder as Record<string, unknown>, String(key), value);
  return value;
}

function entriesOf(object: Members, slot: Slot): readonly unknown[] {
  const value = own(object, slot.key);
  return value === undefined
    ? []
    : slot.array && isArray(value)
      ? value
      : [value];
}

function holds(slot: Slot, entry: unknown, step: string): boolean {
  if (slot.element !== undefined) return true;
  const name = isObject(entry) ? own(entry, "name") : undefined;
  return (
    typeof name === "string" &&
    findElement(slot, name) === findElement(slot, step)
  );
}

/** A copy of the root with a gap after the entries that are to precede the records, and their element. */
export function insertGap(
  layouts: Layouts,
  root: unknown,
  path: string,
  gap: Gap,
): [root: unknown, element: ElementDeclaration] {
  const [first, ...steps] = pathSteps(path);
  const last = steps.pop();
  if (last === undefined) throw notRepeating(path);
  const descent = new Descent(layouts, path);
  try {
    let [slots, element] = descent.candidates([layouts.document], first!);
    const copy = descent.copy([root], 0);
    if (!holds(layouts.document, copy, first!)) {
      throw wrongType(
        `${quote(first!)}, as in the path`,
        own(copy, "name"),
        "name",
      );
    }
    let object = descent.enterNode(copy);
    for (const step of steps) {
      [slots, element] = descent.candidates(
        descent.layoutOf(element, object).slots,
        step,
      );
      object = descent.enter(object, slots, step);
    }
    [slots, element] = descent.candidates(
      descent.layoutOf(element, object).slots,
      last,
    );
    const slot = slots.find(({ array }) => array);
    if (slot === undefined) throw notRepeating(path);
    const entries = entriesOf(object, slot);
    if (entries.some((entry) => holds(slot, entry, last))) {
      throw new Refusal(
        "value-records",
        `must hold no ${quote(last)}, since those are the records`,
        slot.key,
      );
    }
    if (own(object, "$nil") === true)
      throw new Refusal(
        "value-records",
        "leaves no room for the records",
        "$nil",
      );
    put(object, slot.key, [...entries, gap]);
    return [copy, element];
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const at = [...descent.path, ...thrown.steps];
    throw new XmlSerializationError([
      {
        code: thrown.code,
        message: `${subjectOf(at)} ${thrown.message}`,
        path: at,
      },
    ]);
  }
}
