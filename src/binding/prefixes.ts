import {
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from "../../templates/xml/namespace-names.js";
import { XSD_NAMESPACE } from "../model/names.js";
import { OptionError } from "../model/option-error.js";
import type { SchemaComponents } from "../model/schema.js";

const NAME_WITHOUT_COLON = /^[\p{L}_][\p{L}\p{M}\p{Nd}_.-]*$/u;

/** Parts of a namespace name that do not tell it from others. */
const EMPTY_WORDS = /^(?:https?|urn|www|com|org|net|ns|namespaces?|xsd|schemas?|xml.*|v[\d._-]+)$/;

/** The last telling part of a namespace name: `pain.001.001.09`, `sitemap`. */
function prefixFromName(namespace: string): string {
  const parts = namespace
    .toLowerCase()
    .replace(/\.(?:xsd|xml|html?)$/, "")
    .replace(/(?<=\/\/)[^/]+/, (host) => host.replaceAll(".", "/"))
    .split(/[^a-z\d_.-]+/);
  return parts.findLast((part) => /^[a-z]/.test(part) && !EMPTY_WORDS.test(part)) ?? "ns";
}

function checkChoice(prefix: string, namespace: string): void {
  if (!NAME_WITHOUT_COLON.test(prefix)) {
    throw new OptionError(`prefix "${prefix}" must be an XML name without a colon`);
  }
  if (namespace === "") throw new OptionError(`prefix "${prefix}" must be given a namespace`);
  const reserved = prefix === "xmlns" || namespace === XMLNS_NAMESPACE;
  if (reserved || (prefix === "xml") !== (namespace === XML_NAMESPACE)) {
    throw new OptionError(`XML does not allow prefix "${prefix}" for namespace "${namespace}"`);
  }
}

/**
 * Gives each namespace a prefix of its own: the user's, else the first free one that a schema
 * document binds to it, else one made from its name. The absent namespace has the prefix `""`.
 */
export function assignPrefixes(
  schema: SchemaComponents,
  chosen: Readonly<Record<string, string>>,
): (namespace: string) => string {
  const prefixes = new Map([["", ""]]);
  const taken = new Set([""]);

  function offer(prefix: string, namespace: string): void {
    if (prefixes.has(namespace) || taken.has(prefix)) return;
    prefixes.set(namespace, prefix);
    taken.add(prefix);
  }

  function prefixOf(namespace: string): string {
    for (let count = 1; !prefixes.has(namespace); count++) {
      offer(prefixFromName(namespace) + (count === 1 ? "" : count), namespace);
    }
    return prefixes.get(namespace)!;
  }

  for (const [prefix, namespace] of Object.entries(chosen)) {
    checkChoice(prefix, namespace);
    offer(prefix, namespace);
  }
  offer("xml", XML_NAMESPACE);
  offer("xsi", XSI_NAMESPACE);
  const targets = new Set(schema.documents.map(({ targetNamespace }) => targetNamespace));
  const bindings = schema.documents.flatMap(({ namespaces }) => [...namespaces]);
  // A namespace that the schema only mentions must not take a prefix from one that it defines.
  for (const [prefix, namespace] of bindings) if (targets.has(namespace)) offer(prefix, namespace);
  for (const [prefix, namespace] of bindings) offer(prefix, namespace);
  offer("xs", XSD_NAMESPACE);
  // Settled now, so that no prefix depends on the order of later questions.
  for (const namespace of targets) prefixOf(namespace);
  return prefixOf;
}
