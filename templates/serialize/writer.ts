import type { ElementDeclaration } from "../engine/components.js";
import { limitFault } from "../engine/limits.js";
import type { TagAttribute } from "../engine/type-selection.js";
import { Refusal, type ValuePath } from "../markup/refusal.js";
import type { Scope } from "../markup/scope.js";
import { nameKey } from "../xml/names.js";
import { XML_NAMESPACE, XSI_NAMESPACE } from "../xml/namespace-names.js";
import type { Layouts, Slot } from "./layouts.js";
import type { Settings } from "./options.js";
import type { Origin } from "./origin.js";
import type { Report } from "./report.js";
import type { Members } from "./shapes.js";
import type { Tags } from "./tags.js";

/** Cycles are looked for only from this depth on, which every cycle reaches, or when tracing. */
const SHALLOW = 32;
const PIECE = 8192;

/** A property that an object has. They are linked in schema order. */
export interface Property<Kind> {
  readonly slot: Kind;
  readonly value: unknown;
  next: Property<Kind> | undefined;
}

/** An element whose children are being written. */
export interface OpenElement {
  readonly endTag: string;
  readonly object: Members;
  /** The object's `$xsi`. */
  readonly xsi: unknown;
  /** The property in hand, and how many of its entries are written. */
  property: Property<Slot> | undefined;
  nextEntry: number;
  /** What goes before each child, and before the end tag. */
  readonly childBreak: string;
  readonly endBreak: string;
  /** While there is no child, the start tag lacks its ">". */
  empty: boolean;
  /** How many local declarations there were before it. */
  readonly outerDeclarations: number;
  readonly origin: Origin | undefined;
  /** The attributes that the type alternatives of its children see. */
  readonly inherited: readonly TagAttribute[] | undefined;
}

export interface WrittenAttribute extends TagAttribute {
  readonly markup: string;
}

export type Lack = "lacksChild" | "lacksAttribute" | "lacksText";

/** The state of writing one value. The functions that change it are in the files around. */
export class Writer {
  readonly layouts: Layouts;
  readonly settings: Settings;
  readonly scope: Scope;
  /** Without one, nothing is traced and the first refusal is thrown. */
  readonly report: Report | undefined;
  /** Whether the text will be written again, traced, if the engine finds any fault in it. */
  readonly isTentative: boolean;
  /** Of the entry in hand, when tracing. */
  origin: Origin | undefined = undefined;

  /** Only in a schema with type alternatives: the attributes in hand, and what they pass on. */
  written: WrittenAttribute[] | undefined = undefined;
  inherited: readonly TagAttribute[] | undefined = undefined;

  /** The root's start tag, up to where the shared declarations go. */
  rootTag = "";
  private joined = "";
  private text = "";
  /** Whether records are to follow, whose namespaces the root must declare before they are seen. */
  expectsRecords = false;
  /** The innermost open element, or what stands above the outermost. */
  parent: OpenElement;
  private readonly ancestors: OpenElement[] = [];
  private readonly openObjects = new Set<Members>();
  private outerDeclarations = 0;
  private atRoot: boolean;
  /** Elements' prefixes by namespace, good while there are just `usualDeclarations` local declarations. */
  private readonly prefixes: (string | undefined)[] = [];
  private usualDeclarations = 0;

  /** `parent` is given for writing records into a document that is already begun. */
  constructor(
    layouts: Layouts,
    settings: Settings,
    scope: Scope,
    report: Report | undefined,
    parent?: OpenElement,
  ) {
    this.layouts = layouts;
    this.settings = settings;
    this.scope = scope;
    this.report = report;
    this.atRoot = parent === undefined;
    this.isTentative = this.atRoot && report === undefined;
    this.parent = parent ?? {
      endTag: "",
      object: {},
      xsi: undefined,
      property: undefined,
      nextEntry: 0,
      childBreak: settings.indent === "" ? "" : "\n",
      endBreak: "",
      empty: false,
      outerDeclarations: 0,
      origin: report?.document,
      inherited: undefined,
    };
  }

  get depth(): number {
    return this.ancestors.length;
  }

  /** Reports a refusal of a part of the element's value, so that writing can go on without it. */
  refuse(thrown: unknown, lack: Lack | undefined, ...steps: ValuePath): void {
    const { report, origin } = this;
    if (
      report === undefined ||
      origin === undefined ||
      !(thrown instanceof Refusal)
    )
      throw thrown;
    if (lack !== undefined) origin[lack] = true;
    report.refuse(origin, [...origin.toValue, ...steps], thrown);
  }

  /** Begins a start tag. Its values come next, since they decide how its name can be written. */
  begin(namespace: string): void {
    this.outerDeclarations = this.scope.replaced.length;
    if (namespace === "") this.scope.bind("", "");
    if (this.layouts.binding.tables.alternatives !== undefined)
      this.written = [];
  }

  /** The markup for an attribute of the start tag in hand. */
  attribute(namespace: string, localName: string, text: string): string {
    const markup = this.scope.attribute(namespace, localName, text);
    this.written?.push({ namespace, localName, prefix: "", text, markup });
    return markup;
  }

  /** Settles the default namespace after the values have had their say. Returns further attributes. */
  settle(namespace: string): string {
    if (!this.atRoot) return "";
    const { scope, settings } = this;
    const hasPrefix = [...settings.prefixes.values()].includes(namespace);
    const preferred =
      settings.prefixes.get("") ??
      (hasPrefix || this.layouts.hasUnqualified ? "" : namespace);
    if (scope.canBind("", preferred) && preferred !== XML_NAMESPACE)
      scope.bind("", preferred);
    if (this.expectsRecords) this.declareSchemaNamespaces();
    return settings.hints
      .map(([name, value]) => scope.attribute(XSI_NAMESPACE, name, value))
      .join("");
  }

  private declareSchemaNamespaces(): void {
    const { scope } = this;
    const { elements, attributes, namespaces } =
      this.layouts.binding.schema.tables;
    const uris = new Set(elements.map((row) => namespaces[row[1]]![0]));
    uris.delete(scope.resolvePrefix("")!);
    for (const row of attributes) uris.add(namespaces[row[1]]![0]);
    for (const uri of uris.add(XSI_NAMESPACE))
      if (uri !== "") scope.prefixFor(uri);
  }

  tagsOf(element: ElementDeclaration): Tags {
    const known = this.knownTagsOf(element);
    if (known !== undefined) return known;
    const { scope } = this;
    const prefix = scope.prefixOfName(element.namespace.uri);
    if (scope.replaced.length === this.usualDeclarations && !this.atRoot)
      this.prefixes[element.namespace.index] = prefix;
    return this.layouts.elementTags.of(element, prefix);
  }

  /** An element's tags, if an earlier element has shown that they need no declaration here. */
  knownTagsOf(element: ElementDeclaration): Tags | undefined {
    const prefix =
      this.scope.replaced.length === this.usualDeclarations
        ? this.prefixes[element.namespace.index]
        : undefined;
    return prefix === undefined
      ? undefined
      : this.layouts.elementTags.of(element, prefix);
  }

  /** Writes a whole element that has nothing but its escaped text. */
  leaf({ start, end }: Tags, text: string): void {
    this.enterContent();
    this.append(this.parent.childBreak + start);
    this.text = this.text + ">" + text + end;
  }

  /** Writes the start tag in hand, all but its ">". */
  startTag(
    namespace: string,
    localName: string,
    { start }: Tags,
    attributes: string,
  ): void {
    const { origin, scope } = this;
    origin?.parent!.childrenNamed(nameKey(namespace, localName)).push(origin);
    if (this.atRoot) {
      this.atRoot = false;
      this.usualDeclarations = scope.replaced.length;
      this.rootTag = start + scope.finishTag();
      this.text = attributes;
    } else {
      this.enterContent();
      this.append(this.parent.childBreak + start + scope.finishTag());
      this.text += attributes;
    }
  }

  /** A long chain of concatenations keeps the garbage collector busy. `join` makes it one string. */
  append(markup: string): void {
    if (this.text.length < PIECE) {
      this.text += markup;
    } else {
      this.joined += [this.text, markup].join("");
      this.text = "";
    }
  }

  /** Returns all that follows `rootTag`, since the last call. */
  take(): string {
    const text = this.joined + this.text;
    this.joined = this.text = "";
    return text;
  }

  enterContent(): void {
    if (!this.parent.empty) return;
    this.parent.empty = false;
    this.text += ">";
  }

  /** Ends the element just started, with its escaped text. */
  finish({ end }: Tags, text: string): void {
    this.text = text === "" ? this.text + "/>" : this.text + ">" + text + end;
    this.scope.restore(this.outerDeclarations);
  }

  /** Refuses an object that is being written already, or that lies too deep. */
  checkNesting(object: Members): void {
    if (this.openObjects.size > 0 && this.openObjects.has(object)) {
      throw new Refusal(
        "value-cycle",
        "contains itself, so the document would never end",
      );
    }
    const { limits } = this.settings;
    if (this.depth >= limits.maxDepth) {
      const { code, message } = limitFault(
        limits,
        "maxDepth",
        "is nested # deep",
      );
      throw new Refusal(code, message);
    }
  }

  /** Leaves the element just started open for the children in its properties. */
  open(
    { end }: Tags,
    object: Members,
    property: Property<Slot>,
    xsi: unknown,
  ): void {
    const { parent, origin, outerDeclarations } = this;
    const endBreak = property.slot.takesText ? "" : parent.childBreak;
    if (origin !== undefined || this.depth >= SHALLOW)
      this.openObjects.add(object);
    this.ancestors.push(parent);
    this.parent = {
      endTag: end,
      object,
      xsi,
      property,
      nextEntry: 0,
      childBreak: endBreak === "" ? "" : endBreak + this.settings.indent,
      endBreak,
      empty: true,
      outerDeclarations,
      origin,
      inherited: this.inherited,
    };
  }

  close(): void {
    const { endTag, object, empty, endBreak, outerDeclarations } = this.parent;
    this.text += empty ? "/>" : endBreak + endTag;
    this.scope.restore(outerDeclarations);
    if (this.openObjects.size > 0) this.openObjects.delete(object);
    this.parent = this.ancestors.pop()!;
  }
}
