import type { Enumeration, ValuePlan } from "../../binding/plan.js";
import { facetOf } from "../../binding/simple-type-traits.js";
import type {
  AttributeUse,
  ComplexTypeDefinition,
  SimpleTypeDefinition,
  Term,
  TypeDefinition,
} from "../../model/components.js";
import { camelCase, pascalCase } from "./syntax.js";
import type { TypesFile } from "./types-file.js";

/** How the name of every enumeration's array ends, but for a number. */
export const ENUMERATION_NAME: RegExp = /Values\d*$/;

export interface EnumerationArray {
  readonly name: string;
  /** Whose values they are, by the names in types.ts. */
  readonly subject: string;
  readonly literals: Enumeration["literals"];
}

/** Where an anonymous type stands: in a property, unless `owner` is all that it has for a name. */
interface Place {
  readonly owner: string;
  readonly property?: string;
}

/** The arrays for the enumerations. Their names are claimed now, before those of helper types. */
export function findEnumerations(file: TypesFile): EnumerationArray[] {
  return [...new PlaceFinder(file).places].flatMap(([type, { owner, property }]) => {
    const literals = literalsOf(file.planner.value(type));
    if (literals === undefined) return [];
    const name = camelCase(pascalCase(owner)) + (property ? pascalCase(property) : "");
    return {
      name: file.names.claim(`${name}Values`),
      subject: property ? `${owner}.${property}` : owner,
      literals: [...new Set(literals)],
    };
  });
}

/** A list gives its items' values, and a union those of its members if each has some. */
function literalsOf(plan: ValuePlan): Enumeration["literals"] | undefined {
  if (plan.enumeration !== undefined) return plan.enumeration.literals;
  // These enumerate whole lists, or values without a literal, so their parts' values would be wrong.
  if (facetOf(plan.type, "enumeration") !== undefined) return undefined;
  if (plan.kind === "list") {
    return plan.item.type.name === undefined ? literalsOf(plan.item) : undefined;
  }
  if (plan.kind !== "union") return undefined;
  const members = plan.members.map((one) => (one.kind === "list" ? undefined : literalsOf(one)));
  return members.length > 0 && members.every((one) => one !== undefined)
    ? members.flat()
    : undefined;
}

/** Names simple types after what declares them, so that no name depends on who else uses them. */
class PlaceFinder {
  readonly places = new Map<SimpleTypeDefinition, Place>();
  private readonly file: TypesFile;
  private readonly groupNames = new Map<AttributeUse, string>();
  private readonly visited = new Set<Term>();

  constructor(file: TypesFile) {
    this.file = file;
    // A group holds the uses of the groups that it refers to, so the smallest one declared them.
    const groups = file.schema.attributeGroupDefinitions.toSorted(
      (a, b) => b.attributeUses.length - a.attributeUses.length,
    );
    for (const { name, attributeUses } of groups) {
      for (const use of attributeUses) this.groupNames.set(use, name);
    }
    for (const { type } of file.declaredTypes) {
      if (type.kind === "simpleType") this.places.set(type, { owner: file.names.of(type)! });
    }
    for (const root of file.roots) this.addTerm(root, "");
    for (const { type } of file.declaredTypes) {
      if (type.kind === "complexType") this.addComplexType(type, file.names.of(type)!);
    }
  }

  private add(type: TypeDefinition, place: Place): void {
    if (type.kind !== "simpleType" || type.name !== undefined || this.places.has(type)) return;
    this.places.set(type, place);
  }

  private addComplexType(type: ComplexTypeDefinition, owner: string): void {
    for (const use of type.attributeUses) {
      const { name, scope, typeDefinition } = use.attributeDeclaration;
      const place = { owner: this.groupNames.get(use) ?? owner, property: name };
      this.add(typeDefinition, scope === "global" ? { owner: name } : place);
    }
    const content = type.contentType;
    if (content.variety === "simple") this.add(content.simpleTypeDefinition, { owner });
    else if (content.variety !== "empty") this.addTerm(content.particle.term, owner);
  }

  private addTerm(term: Term, owner: string): void {
    if (term.kind === "wildcard" || this.visited.has(term)) return;
    this.visited.add(term);
    if (term.kind === "modelGroup") {
      const name = this.file.namedGroups.get(term)?.name ?? owner;
      for (const particle of term.particles) this.addTerm(particle.term, name);
    } else if (term.scope === "local") {
      this.add(term.typeDefinition, { owner, property: term.name });
    } else {
      this.add(term.typeDefinition, { owner: this.file.naming.rootName(term) });
      for (const member of term.substitutionGroup) this.addTerm(member, owner);
    }
  }
}
