import type { ChoicePlan, ObjectPlan } from "../../binding/plan.js";
import type { ComplexTypeDefinition, TypeDefinition } from "../../model/components.js";
import { AttributeGroups } from "./attribute-groups.js";
import { type Branches, type Member, type ObjectShape, signatureOf } from "./declaration.js";
import type { PropertyTypes } from "./property-types.js";
import { remember, type TypesFile } from "./types-file.js";
import { valueType } from "./value-types.js";

/** All that an object type has, inherited or not, each part under a key that tells it from others. */
interface Parts {
  readonly members: ReadonlyMap<string, Member>;
  readonly choices: ReadonlyMap<string, Branches>;
}

/** The definitions of complex types. */
export class ComplexTypes {
  private readonly file: TypesFile;
  private readonly properties: PropertyTypes;
  private readonly attributeGroups: AttributeGroups;
  /** Of the object types defined so far. */
  private readonly parts = new Map<TypeDefinition, Parts>();

  constructor(file: TypesFile, properties: PropertyTypes) {
    this.file = file;
    this.properties = properties;
    this.attributeGroups = new AttributeGroups(file, properties);
  }

  /** A type can extend only those that were defined before it. */
  define(type: ComplexTypeDefinition): string | ObjectShape {
    const plan = this.file.planner.complexType(type);
    if (plan.kind === "plain") return valueType(plan.value, this.file);
    // An empty interface would accept any value at all.
    if (plan.properties.length === 0) return "Record<string, never>";

    const parts = remember(this.parts, type, () => this.partsOf(type, plan));
    const base = this.extendableBase(type, parts);
    const inherited = base && this.parts.get(base);
    const members = without(parts.members, inherited?.members);

    const ownNames = new Set(members.map(({ name }) => name));
    const attributes = plan.properties
      .filter((property) => property.kind === "attribute")
      .filter(({ name, use }) => ownNames.has(name) && name === use.attributeDeclaration.name);
    const { bases, rest } = this.attributeGroups.cover(attributes.map(({ use }) => use));
    for (const { name, use } of attributes) if (!rest.has(use)) ownNames.delete(name);

    return {
      bases: base === undefined ? bases : [this.file.names.of(base)!, ...bases],
      members: members.filter(({ name }) => ownNames.has(name)),
      choices: without(parts.choices, inherited?.choices),
      isInterface: parts.choices.size === 0,
    };
  }

  private partsOf(type: ComplexTypeDefinition, plan: ObjectPlan): Parts {
    const members = new Map(this.properties.membersOf(type, plan).map((one) => [one.name, one]));
    const choices = plan.choices.map((choice) => branchesOf(choice, members));
    for (const { name } of plan.choices.flatMap((choice) => choice.properties))
      members.delete(name);
    return {
      members: new Map([...members.values()].map((member) => [signatureOf(member), member])),
      choices: new Map(
        choices.map((one) => [JSON.stringify(one.map((b) => b.map(signatureOf))), one]),
      ),
    };
  }

  /** The nearest type in the chain of extensions whose parts all come through unchanged. */
  private extendableBase(type: ComplexTypeDefinition, own: Parts): TypeDefinition | undefined {
    let derived: TypeDefinition = type;
    while (derived.kind === "complexType" && derived.derivationMethod === "extension") {
      const base: TypeDefinition = derived.baseTypeDefinition!;
      const parts = this.parts.get(base);
      const fits =
        parts !== undefined &&
        without(parts.members, own.members).length === 0 &&
        without(parts.choices, own.choices).length === 0;
      if (fits) return base;
      derived = base;
    }
    return undefined;
  }
}

function without<Part>(
  parts: ReadonlyMap<string, Part>,
  others: ReadonlyMap<string, Part> | undefined,
): Part[] {
  return [...parts].filter(([key]) => !others?.has(key)).map(([, part]) => part);
}

/** In each branch, what it holds comes before what it excludes. */
function branchesOf(choice: ChoicePlan, members: ReadonlyMap<string, Member>): Branches {
  return choice.branches.map((branch) => {
    const present: Member[] = [];
    const absent: Member[] = [];
    for (const [index, { name }] of choice.properties.entries()) {
      const optional = branch[index] !== "required";
      if (branch[index] === "absent")
        absent.push({ name, optional, type: "never", documentation: [] });
      else present.push({ ...members.get(name)!, optional });
    }
    return [...present, ...absent];
  });
}
