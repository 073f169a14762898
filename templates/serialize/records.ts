import type { ElementDeclaration } from "../engine/components.js";
import type { Scope } from "../markup/scope.js";
import { DocumentReader } from "../scanner/document-reader.js";
import { nameKey } from "../xml/names.js";
import { surroundings, unlessRefused, writeRoot } from "./document.js";
import { insertGap } from "./gap.js";
import type { Layouts, Slot } from "./layouts.js";
import type { Settings } from "./options.js";
import { Origin } from "./origin.js";
import type { Report } from "./report.js";
import { Gap, writeEntry } from "./walk.js";
import { type OpenElement, Writer } from "./writer.js";

/** How things stood at the gap. */
interface Position {
  readonly before: string;
  readonly parent: OpenElement;
  readonly slot: Slot;
  readonly scope: Scope;
  /** The number of elements before it that have the records' name. */
  readonly namesakes: number;
}

/** Writes a document piece by piece. Each piece has passed the engine when it is returned. */
export class RecordWriter {
  private readonly head: string;
  private readonly tail: string;
  private readonly position: Position;
  private readonly element: ElementDeclaration;
  private readonly report: Report;
  private readonly reader: DocumentReader;
  private readonly writer: Writer;
  /** The name for the node around each record, if their slot holds nodes. */
  private readonly nodeName: string | undefined;
  private count = 0;
  /** The record in hand, and its origin once it is traced. */
  private current: { readonly entry: unknown; origin?: Origin } | undefined;

  constructor(
    layouts: Layouts,
    settings: Settings,
    root: unknown,
    path: string,
  ) {
    let position: Position | undefined;
    const gap = new Gap((writer, slot) => {
      writer.enterContent();
      const { parent, scope } = writer;
      const namesakes = parent.origin!.childrenNamed(this.name).length;
      position = {
        before: writer.take(),
        parent,
        slot,
        scope: scope.fork(),
        namesakes,
      };
    });
    const [copy, element] = insertGap(layouts, root, path, gap);
    this.element = element;
    const writer = writeRoot(layouts, settings, copy, "stream");
    this.report = writer.report!;
    if (position === undefined || this.report.failed)
      throw this.report.toError();

    const [before, after] = surroundings(writer);
    this.head = before + position.before;
    this.tail = writer.take() + after;
    this.position = position;
    this.writer = new Writer(
      layouts,
      settings,
      position.scope,
      undefined,
      position.parent,
    );
    const { slot, parent } = position;
    this.nodeName = slot.element
      ? undefined
      : [...slot.elements].find(([, each]) => each === element)![0];
    parent.origin!.findChild = (name, ordinal) =>
      name === this.name ? this.originAt(ordinal) : undefined;
    this.reader = new DocumentReader(layouts.binding.schema.tables, {
      ...settings.limits,
      params: settings.params,
    });
    this.report.listenTo(this.reader.assessment);
  }

  start(): string {
    return this.validate(this.head, false);
  }

  write(record: unknown): string {
    const { writer, position, nodeName } = this;
    const entry =
      nodeName === undefined ? record : { name: nodeName, value: record };
    const index = this.count++;
    this.current = { entry };
    const text = unlessRefused(() => {
      writeEntry(writer, position.slot, entry, index);
      return writer.take();
    });
    return this.validate(text ?? this.retrace(), false);
  }

  end(): string {
    this.current = undefined;
    return this.validate(this.tail, true);
  }

  private get name(): string {
    return nameKey(this.element.namespace.uri, this.element.local.text);
  }

  private validate(text: string, last: boolean): string {
    this.reader.write(text, last, true);
    if (this.report.failed) throw this.report.toError();
    return text;
  }

  /** Writes the record in hand again, this time noting where its parts come from. */
  private retrace(): string {
    const { parent, slot, scope } = this.position;
    const { layouts, settings } = this.writer;
    scope.restore(0);
    const writer = new Writer(layouts, settings, scope, this.report, parent);
    const namesakes = parent.origin!.childrenNamed(this.name);
    const { length } = namesakes;
    writeEntry(writer, slot, this.current!.entry, this.count - 1);
    this.current!.origin = namesakes.splice(length)[0] ?? parent.origin!;
    return writer.take();
  }

  /** For an element with the records' name in their parent. */
  private originAt(ordinal: number): Origin | undefined {
    const { parent, slot, namesakes } = this.position;
    const index = ordinal - namesakes - 1;
    if (index < 0) return undefined;
    if (index >= this.count)
      return parent.origin!.childrenNamed(this.name)[ordinal - this.count - 1];
    if (index === this.count - 1 && this.current !== undefined) {
      if (this.current.origin === undefined) this.retrace();
      return this.current.origin;
    }
    const origin = new Origin(
      parent.origin,
      [slot.key, index],
      parent.origin!.serial,
    );
    origin.inferred = true;
    if (this.nodeName !== undefined) origin.toValue = ["value"];
    return origin;
  }
}
