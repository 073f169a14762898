import type { Diagnostics } from "../model/diagnostics.js";
import type { Definition, SchemaDocument, SchemaNode } from "./schema-document.js";

/** A document with the others of its namespace that it brings in. */
export interface LinkedDocument {
  readonly document: SchemaDocument;
  readonly text: string;
  /** The target of each `include` and `redefine` that was read. */
  readonly links: Map<SchemaNode, LinkedDocument>;
}

/** A definition that may still be paired with the one it redefines. */
interface Draft extends Definition {
  redefines: Definition | undefined;
}

interface Redefinition {
  readonly owner: LinkedDocument;
  readonly target: LinkedDocument;
  state: "unpaired" | "pairing" | "paired";
}

/** The definitions in force, in document order, once every `redefine` is applied. */
export function collectDefinitions(
  documents: readonly LinkedDocument[],
  diagnostics: Diagnostics,
): Definition[] {
  const redefinitions = new Map<Draft, Redefinition>();
  const definitionsOf = new Map<LinkedDocument, Draft[]>();
  // Published sets often hold a file twice. The copies share their definitions, and so do not clash.
  const byText = new Map<string, LinkedDocument[]>();

  for (const owner of documents) {
    const { document, text } = owner;
    const copies = byText.get(text) ?? [];
    const original = copies.find(
      (copy) => copy.document.targetNamespace === document.targetNamespace,
    );
    byText.set(text, [...copies, owner]);
    definitionsOf.set(owner, original ? definitionsOf.get(original)! : draftDefinitions(owner));
  }
  for (const draft of redefinitions.keys()) pair(draft);

  const replaced = new Set([...redefinitions.keys()].map((draft) => draft.redefines ?? draft));
  return [...new Set([...definitionsOf.values()].flat())].filter((draft) => !replaced.has(draft));

  function draftDefinitions(owner: LinkedDocument): Draft[] {
    const { document, links } = owner;
    const draftsUnder = ({ children }: SchemaNode): Draft[] =>
      children
        .filter((node) => node.attributes.has("name"))
        .map((node) => ({ node, document, redefines: undefined }));
    const redefining = [...links].flatMap(([link, target]) => {
      const drafts = draftsUnder(link);
      for (const draft of drafts) redefinitions.set(draft, { owner, target, state: "unpaired" });
      return drafts;
    });
    return [...redefining, ...draftsUnder(document.root)];
  }

  /** Finds what `draft` replaces: the definition of its name in force in the redefined schema. */
  function pair(draft: Draft): void {
    const redefinition = redefinitions.get(draft);
    if (redefinition?.state !== "unpaired") return;
    redefinition.state = "pairing";
    const { localName, location } = draft.node;
    const name = nameOf(draft);
    const namesakes = reachable(redefinition)
      .flatMap((linked) => definitionsOf.get(linked)!)
      .filter((other) => other.node.localName === localName && nameOf(other) === name)
      .filter((other) => other !== draft);
    const candidates = namesakes.filter((other) => redefinitions.get(other)?.state !== "pairing");
    candidates.forEach(pair);
    draft.redefines = candidates.find(
      (candidate) => !candidates.some((other) => other.redefines === candidate),
    );
    redefinition.state = "paired";
    if (candidates.length < namesakes.length) {
      const message = `${localName} "${name}" is redefined by documents that redefine each other`;
      diagnostics.error("src-redefine", message, location);
    } else if (draft.redefines === undefined) {
      const advice = 'a new definition belongs outside "redefine"';
      const message = `the redefined schema has no ${localName} "${name}"; ${advice}`;
      diagnostics.error("src-redefine", message, location);
    }
  }
}

/** The documents of the redefined schema. A cycle back to the redefining one adds nothing. */
function reachable({ owner, target }: Redefinition): LinkedDocument[] {
  const found = new Set([target]);
  found.delete(owner);
  for (const { links } of found)
    for (const next of links.values()) if (next !== owner) found.add(next);
  return [...found];
}

function nameOf({ node }: Definition): string {
  return node.attributes.get("name")!.value;
}
