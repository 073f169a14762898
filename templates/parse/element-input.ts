// A wildcard's element is parsed as the text that it stands for, so that one engine judges both.
// Names, bindings and escapes follow the rules that `serialize` uses, without its tables.
import type { AnyElement } from "../binding/values.js";
import { quote } from "../engine/errors.js";
import { escapeText } from "../markup/escape.js";
import { checkBinding, checkLocalName } from "../markup/names.js";
import { Refusal } from "../markup/refusal.js";
import { Scope } from "../markup/scope.js";

interface OpenElement {
  readonly element: AnyElement;
  readonly name: string;
  readonly outerDeclarations: number;
  nextEntry: number;
}

export function isAnyElement(input: unknown): input is AnyElement {
  return Array.isArray((input as Partial<AnyElement> | undefined)?.content);
}

function startTag(
  scope: Scope,
  element: AnyElement,
): [name: string, tag: string] {
  const { namespace, localName, attributes } = element;
  for (const owner of [element, ...attributes]) {
    checkLocalName(owner.localName);
    for (const [prefix, uri] of Object.entries(owner.namespaces ?? {})) {
      checkBinding(prefix, uri);
      scope.bind(prefix, uri);
    }
  }
  scope.isolateDefault();
  const markup = attributes.map((each) =>
    scope.attribute(each.namespace, each.localName, each.value),
  );
  const name = scope.qualify(namespace, localName);
  return [name, `<${name}${scope.finishTag()}${markup.join("")}>`];
}

/** Throws a `TypeError` for an element that no document could have given. */
export function textOf(root: AnyElement): string {
  try {
    return write(root, false);
  } catch {
    // It may have come from an XML 1.1 document. Any other fault shows again.
    return `<?xml version="1.1"?>${write(root, true)}`;
  }
}

function write(root: AnyElement, isXml11: boolean): string {
  const scope = new Scope(
    { of: () => "ns", known: () => "ns" },
    isXml11,
  ).fork();
  const open: OpenElement[] = [];
  const ancestors = new Set<AnyElement>();
  let inHand = root;
  let text = "";

  function start(element: AnyElement): void {
    inHand = element;
    if (ancestors.has(element))
      throw new Refusal("value-cycle", "contains itself");
    ancestors.add(element);
    const outerDeclarations = scope.replaced.length;
    const [name, tag] = startTag(scope, element);
    open.push({ element, name, outerDeclarations, nextEntry: 0 });
    text += tag;
  }

  try {
    start(root);
    for (let parent = open.at(-1); parent !== undefined; parent = open.at(-1)) {
      inHand = parent.element;
      if (parent.nextEntry < inHand.content.length) {
        const entry = inHand.content[parent.nextEntry++]!;
        if (typeof entry === "string") text += escapeText(entry, isXml11);
        else start(entry);
      } else {
        text += `</${parent.name}>`;
        scope.restore(parent.outerDeclarations);
        ancestors.delete(inHand);
        open.pop();
      }
    }
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause;
    const message = `cannot parse the element ${quote(inHand.localName)}: a part of it ${cause.message}`;
    throw new TypeError(message, { cause });
  }
  return text;
}
