import type { NodesProperty, ObjectPlan, Property } from "../../binding/plan.js";
import type {
  AttributeUse,
  ComplexTypeDefinition,
  ElementDeclaration,
  Particle,
  SimpleTypeDefinition,
  ValueConstraint,
} from "../../model/components.js";
import { stringLiteral } from "../code.js";
import type { Member } from "./declaration.js";
import { documentationOf, safeText } from "./documentation.js";
import type { ElementTypes } from "./element-types.js";
import type { NodeTypes } from "./node-types.js";
import { arrayOf, pascalCase, unionOf } from "./syntax.js";
import { remember, type TypesFile } from "./types-file.js";
import { valueDocumentation, valueType } from "./value-types.js";

/** A longer union of entries gets a name. */
const LONGEST_INLINE_UNION = 48;

/** The type and the documentation of each property of an object. */
export class PropertyTypes {
  private readonly file: TypesFile;
  private readonly elements: ElementTypes;
  private readonly nodes: NodeTypes;
  /** For each type, the names of the unions that it has declared, by their definitions. */
  private readonly entryNames = new Map<object, Map<string, string>>();

  constructor(file: TypesFile, elements: ElementTypes, nodes: NodeTypes) {
    this.file = file;
    this.elements = elements;
    this.nodes = nodes;
  }

  /** The members of a base type must have been asked for before those of its extensions. */
  membersOf(owner: ComplexTypeDefinition, plan: ObjectPlan): Member[] {
    return plan.properties.map((property) => ({
      name: property.name,
      optional: !property.required,
      type: this.typeOf(property, owner),
      documentation: this.documentationOf(property),
    }));
  }

  attribute(use: AttributeUse): Member {
    const { name, typeDefinition } = use.attributeDeclaration;
    return {
      name,
      optional: !use.required,
      type: valueType(this.file.planner.value(typeDefinition), this.file),
      documentation: this.attributeDocumentation(use),
    };
  }

  private typeOf(property: Property, owner: ComplexTypeDefinition): string {
    switch (property.kind) {
      case "attribute":
      case "text":
        return valueType(property.value, this.file);
      case "anyAttributes":
        return arrayOf(this.file.import("AnyAttribute"));
      case "xsi":
        return this.file.import("XsiTypes");
      default: {
        const entry =
          property.kind === "nodes"
            ? this.entryType(property, owner)
            : unionOf(property.declarations.map((element) => this.elements.of(element)));
        return property.array ? arrayOf(entry) : entry;
      }
    }
  }

  private entryType(property: NodesProperty, owner: ComplexTypeDefinition): string {
    const entries = this.nodes.entriesOf(property);
    const definition = unionOf(entries);
    if (entries.length < 2 || definition.length <= LONGEST_INLINE_UNION) return definition;
    for (let base = owner.baseTypeDefinition; base; base = base.baseTypeDefinition) {
      const inherited = this.entryNames.get(base)?.get(definition);
      if (inherited !== undefined) return inherited;
    }
    const ownerName = this.file.names.of(owner)!;
    const own = remember(this.entryNames, owner, () => new Map<string, string>());
    return remember(own, definition, () =>
      this.file.addHelper({
        name: ownerName + pascalCase(property.name.replace("$items", "item").replace("$", "")),
        documentation: [`An entry of \`${property.name}\` in {@link ${ownerName}}.`],
        definition,
        location: owner.location,
      }),
    );
  }

  private documentationOf(property: Property): string[] {
    if (property.kind === "attribute") return this.attributeDocumentation(property.use);
    if (property.kind === "element") {
      return this.elementDocumentation(property.declarations[0]!, property.particles[0]!);
    }
    if (property.kind !== "nodes" || property.particles.length !== 1) return [];
    const particle = property.particles[0]!;
    return documentationOf(particle, particle.term);
  }

  private attributeDocumentation(use: AttributeUse): string[] {
    const declaration = use.attributeDeclaration;
    return [
      ...documentationOf(use, declaration),
      ...this.inlineDocumentation(declaration.typeDefinition),
      ...describeConstraint(use.valueConstraint ?? declaration.valueConstraint, "absent"),
    ];
  }

  private elementDocumentation(element: ElementDeclaration, particle: Particle): string[] {
    const type = element.typeDefinition;
    return [
      ...documentationOf(particle, element),
      ...(type.kind === "simpleType" ? this.inlineDocumentation(type) : []),
      ...describeConstraint(element.valueConstraint, "empty"),
    ];
  }

  /** An anonymous simple type has no declaration to carry its documentation. */
  private inlineDocumentation(type: SimpleTypeDefinition): string[] {
    return type.name === undefined ? valueDocumentation(this.file.planner.value(type)) : [];
  }
}

function describeConstraint(constraint: ValueConstraint | undefined, when: string): string[] {
  if (constraint === undefined) return [];
  const value = safeText(stringLiteral(constraint.lexicalForm));
  return [constraint.variety === "fixed" ? `Always ${value}.` : `Reads as ${value} when ${when}.`];
}
