import { allowsAttributes, type TypeVariant } from "../../binding/plan.js";
import type { ComplexTypeDefinition, ElementDeclaration } from "../../model/components.js";
import { stringLiteral } from "../code.js";
import { unionOf } from "./syntax.js";
import { remember, type TypesFile } from "./types-file.js";
import { valueType } from "./value-types.js";

/** The types of elements' values, with what `xsi:type` and `xsi:nil` add to them. */
export class ElementTypes {
  private readonly file: TypesFile;
  private readonly unions = new Map<readonly TypeVariant[], string>();
  private readonly nilUnions = new Map<readonly TypeVariant[], string>();
  private readonly nilTypes = new Map<ComplexTypeDefinition, string>();

  constructor(file: TypesFile) {
    this.file = file;
  }

  of(element: ElementDeclaration): string {
    const plan = this.file.planner.element(element);
    if (plan.kind === "simple") {
      return valueType(plan.value, this.file) + (element.nillable ? " | null" : "");
    }
    if (plan.kind === "any") {
      const any = this.file.import("AnyContent");
      const nil = `{ $nil: true } & Pick<${any}, "$type" | "$anyAttributes">`;
      return element.nillable ? `${any} | (${nil})` : any;
    }
    const { variants } = plan;
    if (variants.length === 0) return "never";
    const value = remember(this.unions, variants, () => this.union(element, variants));
    if (!element.nillable) return value;
    return `${value} | ${remember(this.nilUnions, variants, () => this.nilUnion(element, variants))}`;
  }

  private union(element: ElementDeclaration, variants: readonly TypeVariant[]): string {
    const name = this.file.names.of(element.typeDefinition)!;
    if (!variants.some(isTagged)) return name;
    const members = variants.map((variant) => {
      const plan = this.file.planner.complexType(variant.type);
      const own = this.file.names.of(variant.type)!;
      const tag = tagMember(variant);
      if (plan.kind === "plain") return isTagged(variant) ? `{ ${tag}; $value: ${own} }` : own;
      return plan.properties.length === 0 ? `{ ${tag} }` : `(${own} & { ${tag} })`;
    });
    return this.file.addHelper({
      name: `Any${name}`,
      documentation: [`The types that may stand for {@link ${name}}, told apart by \`$type\`.`],
      definition: unionOf(members),
      location: element.typeDefinition.location,
    });
  }

  private nilUnion(element: ElementDeclaration, variants: readonly TypeVariant[]): string {
    if (!variants.some(isTagged)) {
      const { type } = variants[0]!;
      return allowsAttributes(type) ? this.nilType(type) : "null";
    }
    const members = variants.map((variant) => {
      const tag = tagMember(variant);
      if (allowsAttributes(variant.type)) return `(${this.nilType(variant.type)} & { ${tag} })`;
      return isTagged(variant) ? `{ $nil: true; ${tag} }` : "null";
    });
    const name = this.file.names.of(element.typeDefinition)!;
    return this.file.addHelper({
      name: `AnyNil${name}`,
      documentation: [`A nil element of a type that may stand for {@link ${name}}.`],
      definition: unionOf(members),
      location: element.typeDefinition.location,
    });
  }

  private nilType(type: ComplexTypeDefinition): string {
    return remember(this.nilTypes, type, () => {
      const name = this.file.names.of(type)!;
      const plan = this.file.planner.complexType(type);
      const attributes = (plan.kind === "object" ? plan.properties : [])
        .filter(({ kind }) => kind === "attribute" || kind === "anyAttributes")
        .map((property) => stringLiteral(property.name));
      return this.file.addHelper({
        name: `Nil${name}`,
        documentation: [`A nil element of type {@link ${name}}, which keeps its attributes.`],
        definition: `{ $nil: true } & Pick<${name}, ${unionOf(attributes)}>`,
        location: type.location,
      });
    });
  }
}

function isTagged({ tag }: TypeVariant): boolean {
  return tag !== undefined;
}

function tagMember({ tag }: TypeVariant): string {
  return tag === undefined ? "$type?: never" : `$type: ${stringLiteral(tag)}`;
}
