// What a path can select in a valid document. Each answer is a superset of the truth, so that
// "nothing" is certain.
import { allowsNamespace } from "../../../templates/engine/wildcard.js";
import { XSI_NAMESPACE } from "../../../templates/xml/namespace-names.js";
import type {
  AttributeDeclaration,
  ElementDeclaration,
  Term,
  TypeDefinition,
} from "../../model/components.js";
import { blockedDerivations, DerivationIndex } from "../../model/derivation-index.js";
import type { IdentityPath, NameTest } from "../../model/identity-constraints.js";
import { acceptedDeclarations } from "../../model/particles.js";
import type { SchemaComponents } from "../../model/schema.js";
import { alternativesOf } from "../../model/type-tables.js";
import { allowsName } from "../../model/wildcard-algebra.js";
import type { Wildcard } from "../../model/wildcards.js";

export type Declaration = ElementDeclaration | AttributeDeclaration;

/** "unknown" if a wildcard may match: with `xsi:type`, its element can hold anything. */
export type Nodes<Node = Declaration> = readonly Node[] | "unknown";

/** The step at which a path ran out, and the declarations that it had to choose from. */
export interface DeadEnd {
  readonly kind: Declaration["kind"];
  readonly test: NameTest;
  readonly candidates: readonly Declaration[];
}

interface Choices<Node> {
  readonly declarations: readonly Node[];
  readonly wildcards: readonly Wildcard[];
}

/** The components that one schema's check may visit. Past that, every answer is "unknown". */
const MAX_VISITS = 1_000_000;

export class PossibleNodes {
  private readonly derivations: DerivationIndex;
  private readonly subtrees = new Map<ElementDeclaration, Nodes<ElementDeclaration>>();
  private visits = 0;

  constructor(schema: SchemaComponents) {
    this.derivations = new DerivationIndex(schema);
  }

  select(path: IdentityPath, context: readonly ElementDeclaration[]): Nodes | DeadEnd {
    let elements = path.descendants ? this.descendantsOrSelf(context) : context;
    for (const test of path.steps) {
      if (elements === "unknown") return elements;
      const step = applyTest("element", test, this.children(this.typesOf(elements)));
      if (isDeadEnd(step)) return step;
      elements = step;
    }
    const { attribute } = path;
    if (attribute === undefined || elements === "unknown") return elements;
    // Every element may have the xsi: attributes.
    if ((attribute.namespace ?? XSI_NAMESPACE) === XSI_NAMESPACE) return "unknown";
    return applyTest("attribute", attribute, attributesOf(this.typesOf(elements)));
  }

  /** A large schema may have a thousand constraints on its root, all starting with `.//`. */
  descendantsOrSelf(context: readonly ElementDeclaration[]): Nodes<ElementDeclaration> {
    if (context.length !== 1) return this.searchBelow(context);
    const subtree = this.subtrees.get(context[0]!) ?? this.searchBelow(context);
    this.subtrees.set(context[0]!, subtree);
    return subtree;
  }

  private searchBelow(context: readonly ElementDeclaration[]): Nodes<ElementDeclaration> {
    const found = new Set(context);
    const seenTypes = new Map<number, Set<TypeDefinition>>();
    const seenTerms = new Set<Term>();
    for (let level = context; level.length > 0;) {
      const children = this.children(this.typesOf(level, seenTypes), seenTerms);
      if (children === "unknown" || children.wildcards.length > 0) return "unknown";
      level = children.declarations.filter((child) => !found.has(child));
      for (const child of level) found.add(child);
    }
    return [...found];
  }

  /**
   * The types that can govern the elements: declared, chosen by an alternative, or named by
   * `xsi:type`. `seen` holds those to pass over, by the derivation methods that were blocked.
   */
  typesOf(
    elements: readonly ElementDeclaration[],
    seen: Map<number, Set<TypeDefinition>> = new Map(),
  ): Nodes<TypeDefinition> {
    const types = new Set<TypeDefinition>();
    for (const element of elements) {
      if (++this.visits > MAX_VISITS) return "unknown";
      const alternatives = alternativesOf(element).map(({ typeDefinition }) => typeDefinition);
      for (const type of [element.typeDefinition, ...alternatives]) {
        const blocked = blockedDerivations(element, type);
        const visited = seen.get(blocked) ?? new Set();
        seen.set(blocked, visited);
        types.add(type);
        for (const derived of this.derivations.derivedFrom(type, blocked, visited))
          types.add(derived);
      }
    }
    this.visits += types.size;
    const found = [...types];
    return found.some(({ missing }) => missing !== undefined) ? "unknown" : found;
  }

  /** Each group is visited once, however many references share it. */
  private children(
    types: Nodes<TypeDefinition>,
    seen: Set<Term> = new Set(),
  ): Choices<ElementDeclaration> | "unknown" {
    if (types === "unknown") return types;
    const pending: Term[] = [];
    for (const type of types) {
      if (type.kind !== "complexType" || !("particle" in type.contentType)) continue;
      const { particle, openContent } = type.contentType;
      pending.push(particle.term);
      if (openContent) pending.push(openContent.wildcard);
    }
    const declarations = new Set<ElementDeclaration>();
    const wildcards: Wildcard[] = [];
    for (const term of pending) {
      if (seen.has(term)) continue;
      seen.add(term);
      if (term.kind === "wildcard") wildcards.push(term);
      else if (term.kind === "modelGroup")
        for (const child of term.particles) pending.push(child.term);
      else for (const accepted of acceptedDeclarations(term)) declarations.add(accepted);
    }
    this.visits += pending.length + declarations.size;
    return { declarations: [...declarations], wildcards };
  }
}

export function isDeadEnd(result: Nodes | DeadEnd): result is DeadEnd {
  return result !== "unknown" && "test" in result;
}

function attributesOf(types: Nodes<TypeDefinition>): Choices<AttributeDeclaration> | "unknown" {
  if (types === "unknown") return types;
  const complexTypes = types.filter((type) => type.kind === "complexType");
  const uses = complexTypes.flatMap(({ attributeUses }) => attributeUses);
  return {
    declarations: uses.map(({ attributeDeclaration }) => attributeDeclaration),
    wildcards: complexTypes.flatMap(({ attributeWildcard }) => attributeWildcard ?? []),
  };
}

function applyTest<Node extends Declaration>(
  kind: Node["kind"],
  test: NameTest,
  choices: Choices<Node> | "unknown",
): Nodes<Node> | DeadEnd {
  if (choices === "unknown" || choices.wildcards.some((wildcard) => mayPass(wildcard, test)))
    return "unknown";
  const passing = choices.declarations.filter(
    ({ name, targetNamespace }) =>
      (test.localName ?? name) === name && (test.namespace ?? targetNamespace) === targetNamespace,
  );
  return passing.length > 0 ? passing : { kind, test, candidates: choices.declarations };
}

function mayPass({ namespaceConstraint }: Wildcard, { namespace, localName }: NameTest): boolean {
  if (namespace === undefined) return true;
  return localName === undefined
    ? allowsNamespace(namespaceConstraint, namespace)
    : allowsName(namespaceConstraint, { namespace, localName });
}
