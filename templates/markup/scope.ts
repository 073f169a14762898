import { possiblePrefixes } from "../binding/possible-prefixes.js";
import type { ValueContext } from "../datatypes/simple-type.js";
import { quote } from "../engine/errors.js";
import { BindingMap } from "../xml/binding-map.js";
import { XML_NAMESPACE } from "../xml/namespace-names.js";
import { escapeAttribute } from "./escape.js";
import { Refusal } from "./refusal.js";

/** Proposes a prefix for a namespace: `of` for a shared declaration, `known` for a local one. */
export interface PrefixSource {
  of(uri: string): string;
  known(uri: string): string;
}

/** A declaration's prefix and what it meant before; its namespace and what prefix that had. */
type Replaced = readonly [
  prefix: string,
  oldUri: string | undefined,
  uri: string,
  oldPrefix: string | undefined,
];

/** With fewer local declarations than this in scope, numbered prefixes start from 2 again. */
const FEW = 16;

function declarationOf(prefix: string, uri: string, isXml11: boolean): string {
  return ` xmlns${prefix === "" ? "" : `:${prefix}`}="${escapeAttribute(uri, isXml11)}"`;
}

/**
 * The namespaces in scope while a document is written. Names take their prefixes from the *shared*
 * declarations, which the root's start tag gets last of all. An element has *local* declarations
 * where a value brings bindings of its own, or where the shared ones cannot serve.
 */
export class Scope implements ValueContext {
  /** What the local declarations replaced, outermost first. */
  readonly replaced: Replaced[] = [];
  readonly unbound: Set<string> = new Set();
  readonly isXml11: boolean;
  parameters: ValueContext["parameters"] = undefined;
  limits: ValueContext["limits"] = undefined;
  private local = new BindingMap<string>();
  /** The meaning of `""`, which nearly every element asks for, is kept apart from `local`. */
  private defaultUri = "";
  /** A local prefix other than `""` for each namespace. It may have another meaning since. */
  private localPrefixes = new BindingMap<string>();
  private nextNumber = 2;
  private shared = new Map<string, string>().set("xml", XML_NAMESPACE);
  private readonly choice: PrefixSource;
  /** Set once the root's start tag is out, and can take no more. */
  private sealed = false;
  /** The start tags so far, and for each prefix the last of them that relied on its meaning. */
  private tag = 0;
  private readonly pinned = new Map<string, number>();
  private defaultPinned = -1;
  private declarations = "";

  constructor(choice: PrefixSource, isXml11: boolean) {
    this.isXml11 = isXml11;
    this.choice = choice;
  }

  resolvePrefix(prefix: string): string | undefined {
    return prefix === ""
      ? this.defaultUri
      : (this.local.get(prefix) ?? this.shared.get(prefix));
  }

  isUnparsedEntity(): boolean {
    return false;
  }

  /** Notes what looks like a prefix in text that brings no binding for it. */
  notePrefixesIn(text: string): void {
    if (this.sealed || !text.includes(":")) return;
    for (const prefix of possiblePrefixes(text)) {
      if (prefix !== "xml" && this.local.get(prefix) === undefined)
        this.unbound.add(prefix);
    }
  }

  /** Whether a shared declaration would give such text a meaning that it did not have. */
  captures(): boolean {
    for (const prefix of this.unbound) if (this.shared.has(prefix)) return true;
    return false;
  }

  /** A scope for what is written at this point later on, when the root's start tag is out. */
  fork(): Scope {
    const scope = new Scope(this.choice, this.isXml11);
    scope.local = new BindingMap(this.local);
    scope.defaultUri = this.defaultUri;
    scope.localPrefixes = new BindingMap(this.localPrefixes);
    scope.shared = this.shared;
    scope.parameters = this.parameters;
    scope.limits = this.limits;
    scope.sealed = true;
    return scope;
  }

  /** Whether the start tag in hand can still give the prefix this meaning. */
  canBind(prefix: string, uri: string): boolean {
    const pinned = prefix === "" ? this.defaultPinned : this.pinned.get(prefix);
    return pinned !== this.tag || this.resolvePrefix(prefix) === uri;
  }

  /** Gives a prefix its meaning for the element in hand. For all but `""`, before any `prefixFor`. */
  bind(prefix: string, uri: string): void {
    if (!this.canBind(prefix, uri)) {
      const what =
        prefix === "" ? "the default namespace" : `the prefix ${quote(prefix)}`;
      const other = quote(this.resolvePrefix(prefix)!);
      throw new Refusal(
        "value-namespace",
        `needs ${what} to be ${quote(uri)}, but the same element needs it to be ${other}`,
      );
    }
    if (prefix === "") this.defaultPinned = this.tag;
    else this.pinned.set(prefix, this.tag);
    if (this.resolvePrefix(prefix) !== uri) this.declare(prefix, uri);
  }

  /** For a wildcard's element, after its own bindings: the default around it must not reach its values. */
  isolateDefault(): void {
    if (this.canBind("", "")) this.bind("", "");
  }

  /** A prefix other than `""` for a namespace, declared if need be. */
  prefixFor(uri: string): string {
    const usual = this.sealed ? this.choice.known(uri) : this.choice.of(uri);
    if (this.resolvePrefix(usual) === uri) return usual;
    const local = this.localPrefixFor(uri);
    if (local !== undefined) return local;
    if (!this.sealed && this.local.get(usual) === undefined) {
      this.shared.set(usual, uri);
      return usual;
    }
    let prefix = usual;
    if (this.replaced.length < FEW) this.nextNumber = 2;
    while (this.resolvePrefix(prefix) !== undefined)
      prefix = usual + this.nextNumber++;
    this.declare(prefix, uri);
    return prefix;
  }

  /** For the name of an element or a type. It relies on the default namespace, if that fits. */
  prefixOfName(uri: string): string {
    if (uri === "") this.bind("", "");
    return this.defaultUri === uri ? "" : this.prefixFor(uri);
  }

  qualify(uri: string, localName: string): string {
    const prefix = this.prefixOfName(uri);
    return prefix === "" ? localName : `${prefix}:${localName}`;
  }

  /** An attribute's markup, with the space before it. */
  attribute(uri: string, localName: string, value: string): string {
    const name = uri === "" ? localName : `${this.prefixFor(uri)}:${localName}`;
    return ` ${name}="${escapeAttribute(value, this.isXml11)}"`;
  }

  /** Ends the start tag in hand, and returns its local declarations. */
  finishTag(): string {
    const { declarations } = this;
    this.declarations = "";
    this.tag++;
    if (this.pinned.size > 1) this.pinned.clear();
    return declarations;
  }

  /** Ends the local declarations after the first `count`. */
  restore(count: number): void {
    while (this.replaced.length > count) {
      const [prefix, oldUri, uri, oldPrefix] = this.replaced.pop()!;
      if (prefix === "") {
        this.defaultUri = oldUri!;
      } else {
        this.local.bind(prefix, oldUri);
        this.localPrefixes.bind(uri, oldPrefix);
      }
    }
  }

  /** For the root's start tag. */
  sharedDeclarations(): string {
    let declarations = "";
    for (const [prefix, uri] of this.shared)
      if (prefix !== "xml")
        declarations += declarationOf(prefix, uri, this.isXml11);
    return declarations;
  }

  private localPrefixFor(uri: string): string | undefined {
    const prefix = this.localPrefixes.get(uri);
    return prefix !== undefined && this.local.get(prefix) === uri
      ? prefix
      : undefined;
  }

  private declare(prefix: string, uri: string): void {
    const { local, localPrefixes } = this;
    if (prefix === "") {
      this.replaced.push([prefix, this.defaultUri, uri, undefined]);
      this.defaultUri = uri;
    } else {
      this.replaced.push([
        prefix,
        local.get(prefix),
        uri,
        localPrefixes.get(uri),
      ]);
      local.bind(prefix, uri);
      if (this.localPrefixFor(uri) === undefined)
        localPrefixes.bind(uri, prefix);
    }
    this.declarations += declarationOf(prefix, uri, this.isXml11);
  }
}
