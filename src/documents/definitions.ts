import type { Diagnostics } from "../model/diagnostics.js";
import {
  areEquivalent,
  hostDocument,
  kindAndName,
  type LinkedDocument,
  namedChildren,
  Overrides,
  type Replacement,
  type Visit,
} from "./linked-documents.js";
import type { Definition, SchemaNode } from "./schema-document.js";

/** A definition that may still be paired with the one it redefines. */
interface Draft extends Definition {
  redefines: Definition | undefined;
}

interface Redefinition {
  readonly owner: LinkedDocument;
  readonly target: LinkedDocument;
  state: "unpaired" | "pairing" | "paired";
}

/**
 * The definitions in force, in document order, once every `override` and `redefine` is applied.
 */
export function collectDefinitions(
  documents: readonly LinkedDocument[],
  roots: ReadonlySet<LinkedDocument>,
  diagnostics: Diagnostics,
): Definition[] {
  const overrides = new Overrides(documents);
  const redefinitions = new Map<Draft, Redefinition>();
  const definitionsOf = new Map<LinkedDocument, Draft[]>();
  /** By a definition as it is written: itself, and what overrides have put in its place. */
  const versions = new Map<Draft, Draft[]>();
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
  const drafts = [...new Set([...definitionsOf.values()].flat())].flatMap(versionsInForce);
  drafts.forEach(pair);

  const redefining = drafts.filter((draft) => redefinitions.has(draft));
  const replaced = new Set(redefining.map((draft) => draft.redefines ?? draft));
  return drafts.filter((draft) => !replaced.has(draft));

  function draftDefinitions(owner: LinkedDocument): Draft[] {
    const { document, links } = owner;
    const draftsUnder = (parent: SchemaNode): Draft[] =>
      namedChildren(parent).map((node) => ({ node, document, redefines: undefined }));
    const redefining = [...links].flatMap(([link, target]) => {
      const drafts = link.localName === "redefine" ? draftsUnder(link) : [];
      for (const draft of drafts) redefinitions.set(draft, { owner, target, state: "unpaired" });
      return drafts;
    });
    return [...redefining, ...draftsUnder(document.root)];
  }

  /** Several, which then clash, if its document is brought in with different overrides. */
  function versionsInForce(draft: Draft): Draft[] {
    const name = kindAndName(draft.node);
    if (!overrides.affects(name)) return [draft];
    const visits = overrides
      .visits(name, roots)
      .filter(([linked]) => definitionsOf.get(linked)!.includes(draft));
    return [...new Set(visits.flatMap(([, replacement]) => override(draft, replacement)))];
  }

  /** Overrides that say the same give the same version. */
  function override(draft: Draft, replacement: Replacement | undefined): Draft[] {
    if (replacement === undefined) return [draft];
    const known = versions.get(draft) ?? [draft];
    versions.set(draft, known);
    const { nodes, owner } = replacement;
    return nodes.map((node, index) => {
      const same = known.find(
        (version) => version.node === node || (index === 0 && areEquivalent(version.node, node)),
      );
      if (same !== undefined) return same;
      const version = { node, document: hostDocument(draft.document, owner), redefines: undefined };
      const redefinition = redefinitions.get(draft);
      if (redefinition) redefinitions.set(version, { ...redefinition, state: "unpaired" });
      known.push(version);
      return version;
    });
  }

  function definitionsAt([linked, replacement]: Visit, name: string): Draft[] {
    return definitionsOf
      .get(linked)!
      .filter(({ node }) => kindAndName(node) === name)
      .flatMap((draft) => override(draft, replacement));
  }

  /** Finds what `draft` replaces: the definition of its name in force in the redefined schema. */
  function pair(draft: Draft): void {
    const redefinition = redefinitions.get(draft);
    if (redefinition?.state !== "unpaired") return;
    redefinition.state = "pairing";
    const { location } = draft.node;
    const name = kindAndName(draft.node);
    // A cycle back to the redefining document adds nothing.
    const namesakes = overrides
      .visits(name, [redefinition.target], redefinition.owner)
      .flatMap((visit) => definitionsAt(visit, name))
      .filter((other) => other !== draft);
    const candidates = namesakes.filter((other) => redefinitions.get(other)?.state !== "pairing");
    candidates.forEach(pair);
    draft.redefines = candidates.find(
      (candidate) => !candidates.some((other) => other.redefines === candidate),
    );
    redefinition.state = "paired";
    if (candidates.length < namesakes.length) {
      const message = `${name} is redefined by documents that redefine each other`;
      diagnostics.error("src-redefine", message, location);
    } else if (draft.redefines === undefined) {
      const advice = 'a new definition belongs outside "redefine"';
      diagnostics.error("src-redefine", `the redefined schema has no ${name}; ${advice}`, location);
    }
  }
}
