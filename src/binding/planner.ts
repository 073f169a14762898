import type {
  ComplexTypeDefinition,
  ElementDeclaration,
  SimpleTypeDefinition,
  TypeDefinition,
} from "../model/components.js";
import type { SchemaComponents } from "../model/schema.js";
import { planAlternatives } from "./alternatives.js";
import { type ChildProperties, planChildren } from "./child-properties.js";
import { blockedDerivations, DerivationIndex } from "../model/derivation-index.js";
import type { Naming } from "./names.js";
import {
  allowsAttributes,
  type AttributeProperty,
  type BindingOptions,
  type ChildProperty,
  type ComplexTypePlan,
  type ElementPlan,
  type Property,
  type TypeVariant,
  type ValuePlan,
} from "./plan.js";
import { ValuePlanner } from "./value-plan.js";

const NO_CHILDREN: ChildProperties = { properties: [], positions: [], choices: [] };

/** Makes the plans of plan.ts, each on first use and only once. */
export class Planner {
  private readonly naming: Naming;
  private readonly derivations: DerivationIndex;
  private readonly values: ValuePlanner;
  private readonly complexTypes = new Map<ComplexTypeDefinition, ComplexTypePlan>();
  /** By declared type, and then by the bits of the blocked derivation methods. */
  private readonly elements = new Map<TypeDefinition, ElementPlan[]>();
  private readonly alternatives = new Map<ElementDeclaration, ElementPlan>();

  constructor(schema: SchemaComponents, naming: Naming, options: BindingOptions = {}) {
    this.naming = naming;
    this.derivations = new DerivationIndex(schema);
    this.values = new ValuePlanner(options);
  }

  value(type: SimpleTypeDefinition): ValuePlan {
    return this.values.plan(type);
  }

  element(declaration: ElementDeclaration): ElementPlan {
    if (declaration.typeTable !== undefined) {
      const plan =
        this.alternatives.get(declaration) ??
        planAlternatives(declaration, this.derivations, this.naming);
      this.alternatives.set(declaration, plan);
      return plan;
    }
    const type = declaration.typeDefinition;
    const blocked = blockedDerivations(declaration);
    const plans = this.elements.get(type) ?? [];
    this.elements.set(type, plans);
    return (plans[blocked] ??= this.planElement(type, blocked));
  }

  variant({ type }: TypeVariant): ComplexTypePlan {
    return type.kind === "simpleType"
      ? { kind: "plain", value: this.value(type) }
      : this.complexType(type);
  }

  complexType(type: ComplexTypeDefinition): ComplexTypePlan {
    let plan = this.complexTypes.get(type);
    if (plan === undefined) this.complexTypes.set(type, (plan = this.planComplexType(type)));
    return plan;
  }

  /** Whether `$xsi` may stand beside the element's value. */
  hasXsi(declaration: ElementDeclaration): boolean {
    const plan = this.element(declaration);
    return plan.kind === "simple" && plan.hasXsi;
  }

  private planElement(declared: TypeDefinition, blocked: number): ElementPlan {
    if (declared.baseTypeDefinition === undefined) return { kind: "any" };
    const others = this.derivations
      .derivedFrom(declared, blocked)
      .filter((type) => type !== declared && !(type.kind === "complexType" && type.abstract));
    if (declared.kind === "simpleType") {
      return { kind: "simple", value: this.value(declared), hasXsi: others.length > 0 };
    }
    const derived = others
      .filter((type) => type.kind === "complexType")
      .map((type) => ({ type, tag: this.naming.typeName(type) }));
    const own = declared.abstract ? [] : [{ type: declared, tag: undefined }];
    return { kind: "complex", variants: [...own, ...derived], mayBeUntyped: false };
  }

  private planComplexType(type: ComplexTypeDefinition): ComplexTypePlan {
    const content = type.contentType;
    if (content.variety === "simple" && !allowsAttributes(type)) {
      return { kind: "plain", value: this.value(content.simpleTypeDefinition) };
    }
    const children =
      content.variety === "simple" || content.variety === "empty"
        ? NO_CHILDREN
        : planChildren(content, content.variety === "mixed", this.naming);

    const properties: Property[] = this.planAttributes(type, children.properties);
    if (type.attributeWildcard !== undefined) {
      properties.push({ kind: "anyAttributes", name: "$anyAttributes", required: false });
    }
    if (content.variety === "simple") {
      const value = this.value(content.simpleTypeDefinition);
      properties.push({ kind: "text", name: "$value", required: true, value });
    }
    for (const child of children.properties) properties.push(child);
    const hasXsi = children.properties.some(
      (child) => child.kind === "element" && child.declarations.some((one) => this.hasXsi(one)),
    );
    if (hasXsi) properties.push({ kind: "xsi", name: "$xsi", required: false });
    return { kind: "object", properties, positions: children.positions, choices: children.choices };
  }

  private planAttributes(
    { attributeUses }: ComplexTypeDefinition,
    children: readonly ChildProperty[],
  ): AttributeProperty[] {
    const nameOf = this.naming.among(attributeUses.map((use) => use.attributeDeclaration));
    const taken = new Set(children.map(({ name }) => name));
    return attributeUses.map((use) => {
      const name = nameOf(use.attributeDeclaration);
      return {
        kind: "attribute",
        name: taken.has(name) ? `@${name}` : name,
        required: use.required,
        use,
        value: this.value(use.attributeDeclaration.typeDefinition),
      };
    });
  }
}
