import { XPATH_LIMIT } from "../datatypes/faults.js";
import type { ValueContext } from "../datatypes/simple-type.js";
import { NamespaceScope } from "../xml/namespace-scope.js";
import type { ExpandedName, NameTable } from "../xml/names.js";
import { ShortKeys } from "../xml/short-keys.js";
import { TextBuffer } from "../xml/text-buffer.js";
import { Causes } from "./causes.js";
import type { ElementDeclaration } from "./components.js";
import {
  errorOf,
  type Fault,
  type ValidationError,
  type ValidationResult,
} from "./errors.js";
import { Attribute, Frame } from "./frame.js";
import {
  countOption,
  limitFault,
  type LimitOptions,
  type Limits,
  limitsOf,
} from "./limits.js";
import type { LinkedSchema } from "./linked-schema.js";
import type { Listener } from "./listener.js";
import type { LocationHints } from "./location-hints.js";
import type { Observable, Observer } from "./observer.js";
import { noParameters, type Params } from "./parameters.js";
import { pathOf } from "./path.js";
import type { Locator, Place } from "./place.js";
import { findRoot, findType } from "./roots.js";
import type { TypeSelector } from "./type-selection.js";

export interface AssessmentOptions<
  RootName extends string = string,
  TypeName extends string = string,
> extends LimitOptions {
  /** The element that the document must start with. */
  readonly root?: RootName | undefined;
  /** A named type for the document element, in place of a declaration: it may have any name. */
  readonly type?: TypeName | undefined;
  /** "lax" accepts an undeclared document element, and checks what is declared inside it. */
  readonly mode?: "strict" | "lax" | undefined;
  /** The number of errors after which to stop. The default is 100. */
  readonly maxErrors?: number | undefined;
  /** What `trace` and `typeAnnotations` of the same module make. */
  readonly listeners?: readonly Listener[] | undefined;
  /** The values of the schema's `saxon:param` declarations. */
  readonly params?: Params | undefined;
  /** Hears of each error of the result as it is found. What it throws ends the validation. */
  readonly onError?: ((error: ValidationError) => void) | undefined;
}

/** Thrown to abandon a document that has more faults than are wanted. */
export const TRUNCATED: Error = /* @__PURE__ */ new Error("too many errors");

/** Thrown to abandon a document once it has been reported to be past a limit. */
export const STOPPED: Error = /* @__PURE__ */ new Error("past a limit");

/** The state of validating one document. The functions that change it are in the files around. */
export class Assessment implements Observable {
  readonly schema: LinkedSchema;
  readonly names: NameTable;
  readonly scope: NamespaceScope;
  readonly locator: Locator;
  readonly parameters: ValueContext["parameters"];
  readonly requiredRoot: ElementDeclaration | undefined;
  /** The index of the type that the option `type` names. */
  readonly rootType: number | undefined;
  readonly lax: boolean;
  readonly limits: Limits;

  /** The innermost open element, or else the document. */
  frame: Frame;
  /** The number of elements so far. */
  serial = 0;
  readonly attributes: Attribute[] = [];
  attributeCount = 0;
  /** What the innermost element has collected since the last tag. */
  readonly text: TextBuffer = new TextBuffer();
  readonly observers: Observer[] = [];
  readonly locationHints: LocationHints | undefined;
  readonly typeSelector: TypeSelector | undefined;

  readonly unparsedEntities: Set<string> = new Set();
  readonly keys: ShortKeys = new ShortKeys();
  /** The key of each ID, with the serial of the element that it identifies. */
  readonly ids: Map<string, number> = new Map();
  /** The references that came before their ID, by its key. */
  readonly forwardReferences: Map<string, { id: string; places: Place[] }> =
    new Map();

  /** Whether nothing has been reported. */
  faultless = true;
  /** Whether the text starts as an HTML page does, which explains a wrong document element. */
  isHtml = false;
  /** The refusal of such a page. It is the only error, and gives way if the page is ill-formed. */
  heldBack: [Place, Fault] | undefined = undefined;
  lastFaulty = 0;
  readonly causes: Causes = new Causes();
  /** Takes the faults instead of the result, for a caller that has its own idea of a place. */
  divert: ((place: Place, fault: Fault) => void) | undefined = undefined;
  /** Hears of each empty element that the schema gives some text. */
  onDefault: ((place: Place, text: string) => void) | undefined = undefined;
  /** Hears of each type that alternatives select, where the choice of prefixes may have a say. */
  onSelection: ((place: Place, type: number) => void) | undefined = undefined;
  private readonly errors: ValidationError[] = [];
  private readonly maxErrors: number;
  private readonly onError: AssessmentOptions["onError"];
  private truncated = false;

  constructor(
    schema: LinkedSchema,
    locator: Locator,
    options: AssessmentOptions,
  ) {
    this.schema = schema;
    this.names = schema.names;
    this.scope = new NamespaceScope(schema.names);
    this.locator = locator;
    this.limits = limitsOf(options);
    const { root, type, mode = "strict" } = options;
    this.lax = mode === "lax";
    if (!this.lax && mode !== "strict")
      throw new RangeError('the option mode must be "strict" or "lax"');
    this.requiredRoot = root === undefined ? undefined : findRoot(schema, root);
    this.rootType = type === undefined ? undefined : findType(schema, type);
    this.parameters = (schema.tables.parameters ?? noParameters)(
      options.params,
      this,
    );
    this.maxErrors = countOption("maxErrors", options.maxErrors, 100);
    this.onError = options.onError;
    const document = (this.frame = new Frame(
      undefined,
      schema.noNamespace,
      schema.skipped,
    ));
    document.state = schema.childless;
    document.place = this.createPlace(undefined, document, -1, 0);
    const { locationHints } = schema.tables;
    this.locationHints = locationHints && new locationHints(this);
    for (const extension of schema.tables.extensions)
      this.observers.push(extension(this));
    this.typeSelector = schema.tables.typeTables?.startSelector(this);
    if (this.typeSelector !== undefined) this.observers.push(this.typeSelector);
    for (const listener of options.listeners ?? [])
      this.observeDocument(listener.attach(this));
  }

  /** Adds an observer that hears of the document element, after those of the schema. */
  observeDocument(observer: Observer): void {
    this.observers.push(observer);
    this.frame.observesChildren = true;
  }

  resolvePrefix(prefix: string): string | undefined {
    return this.scope.bindings.get(prefix)?.uri;
  }

  isUnparsedEntity(name: string): boolean {
    return this.unparsedEntities.has(name);
  }

  /** The frame for the next child of the innermost element. */
  childFrame(): Frame {
    const parent = this.frame;
    return (parent.child ??= new Frame(parent, parent.namespace, parent.type));
  }

  /** The object for one more attribute of the current start tag. */
  addAttribute(): Attribute {
    // Unlike `push`, a store stays fast when it puts the first object into an array.
    const { attributes } = this;
    if (this.attributeCount === attributes.length)
      attributes[attributes.length] = new Attribute(
        this.schema.noNamespace,
        this.text.bytes,
      );
    return attributes[this.attributeCount++]!;
  }

  placeOf(frame: Frame, attribute?: Attribute): Place {
    if (frame.place === undefined) {
      let outer = frame;
      while (outer.place === undefined) outer = outer.parent!;
      for (; outer !== frame; outer = outer.child!) {
        const child = outer.child!;
        child.place = this.createPlace(
          outer.place,
          child,
          child.ordinal,
          child.offset,
          child,
        );
      }
    }
    const place = frame.place!;
    return attribute === undefined
      ? place
      : this.createPlace(place, attribute, 0, attribute.offset);
  }

  /** A position inside the innermost element, which gives it its path. */
  placeAt(offset: number): Place {
    return this.createPlace(this.placeOf(this.frame), this.frame, -1, offset);
  }

  /** Ends the validation at `offset`, or else at the innermost element. See `limitFault`. */
  exceed(option: keyof Limits, excess: string, offset?: number): never {
    this.report(
      offset === undefined ? this.placeOf(this.frame) : this.placeAt(offset),
      limitFault(this.limits, option, excess),
    );
    throw STOPPED;
  }

  report(place: Place, fault: Fault): void {
    this.record(place, fault);
    // Every further element could take as many steps again.
    if (fault.code === XPATH_LIMIT) throw STOPPED;
  }

  markFaulty(place: Place): void {
    this.faultless = false;
    this.lastFaulty = this.serial;
    for (const observer of this.observers) observer.fault?.(place);
  }

  protected record(place: Place, fault: Fault): void {
    this.markFaulty(place);
    if (this.divert !== undefined) return this.divert(place, fault);
    if (this.errors.length >= this.maxErrors) {
      this.truncated = true;
      throw TRUNCATED;
    }
    this.locator.flush();
    const error = errorOf(
      fault,
      place.line,
      place.column,
      pathOf(this.schema, place),
    );
    this.errors.push(error);
    this.onError?.call(undefined, error);
  }

  result(): ValidationResult {
    const { errors, truncated } = this;
    return { valid: errors.length === 0 && !truncated, errors, truncated };
  }

  private createPlace(
    parent: Place | undefined,
    { namespace, local }: ExpandedName,
    ordinal: number,
    offset: number,
    { type }: Frame = this.frame,
  ): Place {
    const place = {
      parent,
      namespace,
      local,
      ordinal,
      type,
      offset,
      line: 0,
      column: 0,
      path: undefined,
    };
    this.locator.add(place);
    return place;
  }
}
