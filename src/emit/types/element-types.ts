import { allowsAttributes, type TypeVariant } from "../../binding/plan.js";
import type { ComplexTypeDefinition, ElementDeclaration } from "../../model/components.js";
import { stringLiteral } from "../code.js";
import { pascalCase, unionOf } from "./syntax.js";
import { remember, type TypesFile } from "./types-file.js";
import { valueType } from "./value-types.js";

/** The types of elements' values, with what `xsi:type` and `xsi:nil` add to them. */
export class ElementTypes {
  private readonly file: TypesFile;
  private readonly unions = new Map<readonly TypeVariant[], string>();
  private readonly nilUnions = new Map<readonly TypeVariant[], string>();
  private readonly nilTypes = new Map<ComplexTypeDefinition, string>();
  private typeName: string | undefined;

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
    if (element.typeTable !== undefined)
      return remember(this.unions, variants, () =>
        this.alternatives(element, variants, plan.mayBeUntyped),
      );
    if (variants.length === 0) return "never";
    const value = remember(this.unions, variants, () => this.union(element, variants));
    if (!element.nillable) return value;
    return `${value} | ${remember(this.nilUnions, variants, () => this.nilUnion(element, variants))}`;
  }

  private union(element: ElementDeclaration, variants: readonly TypeVariant[]): string {
    const name = this.file.names.of(element.typeDefinition)!;
    if (!variants.some(isTagged)) return name;
    const members = variants.map((variant) => this.member(variant));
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
      return type.kind === "complexType" && allowsAttributes(type) ? this.nilType(type) : "null";
    }
    const members = variants.map((variant) => this.nilMember(variant));
    const name = this.file.names.of(element.typeDefinition)!;
    return this.file.addHelper({
      name: `AnyNil${name}`,
      documentation: [`A nil element of a type that may stand for {@link ${name}}.`],
      definition: unionOf(members),
      location: element.typeDefinition.location,
    });
  }

  private alternatives(
    element: ElementDeclaration,
    variants: readonly TypeVariant[],
    mayBeUntyped: boolean,
  ): string {
    // The types derived from a simple type are many, and their values mostly alike.
    const tagsByValue = new Map<string, string[]>();
    const members = variants.flatMap((variant) => {
      const { type, tag } = variant;
      if (type.kind === "complexType" || tag === undefined) return this.member(variant);
      const value = valueType(this.file.planner.value(type), this.file);
      remember(tagsByValue, value, () => []).push(stringLiteral(tag));
      return [];
    });
    for (const [value, tags] of tagsByValue)
      members.push(`{ $type: ${unionOf(tags)}; $value: ${value} }`);
    if (element.nillable) members.push(...variants.map((variant) => this.nilMember(variant)));
    if (mayBeUntyped) {
      const any = this.file.import("AnyContent");
      const tags = variants.map(({ tag }) => stringLiteral(tag!));
      const tag = `$type?: Exclude<${this.typeNames(element)}, ${unionOf(tags)}>`;
      members.push(`(${any} & { ${tag} })`);
      if (element.nillable)
        members.push(`(Pick<${any}, "$anyAttributes"> & { $nil: true; ${tag} })`);
    }
    return this.file.addHelper({
      name: `${pascalCase(element.name)}Alternative`,
      documentation: [`The types that \`${element.name}\` may have, told apart by \`$type\`.`],
      definition: unionOf(members),
      location: element.location,
    });
  }

  /** With `string` in its place, a `$type` would not rule out the untyped member of a union. */
  private typeNames({ location }: ElementDeclaration): string {
    const { schema, naming } = this.file;
    return (this.typeName ??= this.file.addHelper({
      name: "TypeName",
      documentation: ["The types that `xsi:type` can name."],
      definition: unionOf(
        schema.typeDefinitions.map((type) => stringLiteral(naming.typeName(type))),
      ),
      location,
    }));
  }

  private member(variant: TypeVariant): string {
    const plan = this.file.planner.variant(variant);
    const name = this.file.names.of(variant.type);
    const tag = tagMember(variant);
    if (plan.kind === "object")
      return plan.properties.length === 0 ? `{ ${tag} }` : `(${name} & { ${tag} })`;
    const value = name ?? valueType(plan.value, this.file);
    return isTagged(variant) ? `{ ${tag}; $value: ${value} }` : value;
  }

  private nilMember(variant: TypeVariant): string {
    const { type } = variant;
    const tag = tagMember(variant);
    if (type.kind === "complexType" && allowsAttributes(type))
      return `(${this.nilType(type)} & { ${tag} })`;
    return isTagged(variant) ? `{ $nil: true; ${tag} }` : "null";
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
