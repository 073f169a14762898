// A wildcard's element is parsed as the text that it stands for, so that one engine judges both.
import type { AnyElement, QName } from "../binding/values.js";
import { isQName } from "../datatypes/qualified-name.js";
import { quote } from "../engine/errors.js";
import { XML_NAMESPACE } from "../xml/namespace-names.js";

export function isAnyElement(input: unknown): input is AnyElement {
  return Array.isArray((input as Partial<AnyElement> | undefined)?.content);
}

/** Characters that XML cannot hold are left for the scanner to report. */
function escape(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function checked(name: string): string {
  if (isQName(name)) return name;
  throw new TypeError(`the element to parse has ${quote(name)} where an XML name must be`);
}

/** The element's name and its start tag, which declares all that it needs. */
function startTag(element: AnyElement): [name: string, tag: string] {
  const own = [element, ...element.attributes].flatMap((each) =>
    Object.entries(each.namespaces ?? {}),
  );
  const bindings = new Map([["", element.namespace], ...own, ["xml", XML_NAMESPACE]]);
  if (element.namespace === "") bindings.set("", "");
  const prefixes = new Map([...bindings].map(([prefix, uri]) => [uri, prefix]));

  function qualify({ namespace, localName }: QName, unprefixed: string): string {
    if (namespace === unprefixed) return checked(localName);
    let prefix = prefixes.get(namespace);
    if (!prefix) {
      let count = bindings.size;
      while (bindings.has((prefix = `ns${count}`))) count++;
      bindings.set(prefix, namespace);
      prefixes.set(namespace, prefix);
    }
    return checked(`${prefix}:${localName}`);
  }

  const name = qualify(element, bindings.get("")!);
  let tag = `<${name}`;
  for (const attribute of element.attributes)
    tag += ` ${qualify(attribute, "")}="${escape(attribute.value)}"`;
  for (const [prefix, uri] of bindings) {
    if (prefix !== "xml")
      tag += ` ${checked(prefix ? `xmlns:${prefix}` : "xmlns")}="${escape(uri)}"`;
  }
  return [name, `${tag}>`];
}

export function textOf(root: AnyElement): string {
  let text = "";
  /** Markup that is ready, and elements that are not, last first. */
  const pending: (string | AnyElement)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      text += next;
      continue;
    }
    const [name, tag] = startTag(next);
    text += tag;
    pending.push(`</${name}>`);
    for (const entry of [...next.content].reverse())
      pending.push(typeof entry === "string" ? escape(entry) : entry);
  }
  return text;
}
