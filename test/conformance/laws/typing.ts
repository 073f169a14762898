// What the schema says of an element, from the component model alone: the comparison must not
// share the engine's or the binding's mistakes.
import type { ElementDeclaration, Schema, TypeDefinition } from "xsdc";
import type { XmlElement } from "../../../src/documents/xml/xml-element.js";
import { attributeValue } from "../../../src/documents/xml/xml-element.js";
import { expandedNameKey } from "../../../src/model/names.js";
import {
  acceptedDeclarations,
  basicParticles,
  withOpenContent,
} from "../../../src/model/particles.js";
import { resolveQName } from "./values.js";

export const XSI = "http://www.w3.org/2001/XMLSchema-instance";

/** Children are looked up by name, not by position, so there may be several candidates, or none. */
export interface Typing {
  declarations: ElementDeclaration[];
  types: TypeDefinition[];
}

interface Named {
  name: string | undefined;
  targetNamespace: string;
}

export function keyOf({ targetNamespace, name }: Named) {
  return expandedNameKey(targetNamespace, name ?? "");
}

/** The expanded name in the element's `xsi:type`. */
export function instanceType(element: XmlElement) {
  const text = attributeValue(element, "type", XSI);
  return text === undefined ? undefined : resolveQName(text.trim(), element.namespaces);
}

export class Typings {
  private readonly elements;
  private readonly types;
  private readonly children = new Map<TypeDefinition, Map<string, ElementDeclaration[]>>();

  constructor(schema: Schema) {
    this.elements = new Map(schema.elementDeclarations.map((one) => [keyOf(one), one]));
    this.types = new Map(schema.typeDefinitions.map((one) => [keyOf(one), one]));
  }

  of(element: XmlElement, parent?: Typing): Typing {
    const key = expandedNameKey(element.namespace, element.localName);
    const declarations =
      parent?.types.flatMap((type) => this.childrenOf(type).get(key) ?? []) ?? [];
    const global = this.elements.get(key);
    if (global && (declarations.length === 0 || parent?.types.some(hasWildcard))) {
      declarations.push(global);
    }
    const named = this.types.get(instanceType(element) ?? "");
    const types = named ? [named] : declarations.flatMap(selectableTypes);
    return { declarations: [...new Set(declarations)], types: [...new Set(types)] };
  }

  private childrenOf(type: TypeDefinition) {
    let byName = this.children.get(type);
    if (byName) return byName;
    this.children.set(type, (byName = new Map()));
    for (const { term } of particlesOf(type)) {
      for (const declaration of term.kind === "element" ? acceptedDeclarations(term) : []) {
        byName.set(keyOf(declaration), [...(byName.get(keyOf(declaration)) ?? []), declaration]);
      }
    }
    return byName;
  }
}

/** The tests of alternatives are not evaluated here, so any of their types may be the one. */
export function selectableTypes({ typeDefinition, typeTable }: ElementDeclaration) {
  if (typeTable === undefined) return [typeDefinition];
  return [...typeTable.alternatives, typeTable.defaultTypeDefinition].map(
    (one) => one.typeDefinition,
  );
}

function particlesOf(type: TypeDefinition) {
  const hasParticle = type.kind === "complexType" && "particle" in type.contentType;
  return hasParticle ? basicParticles(withOpenContent(type.contentType)) : [];
}

function hasWildcard(type: TypeDefinition) {
  return particlesOf(type).some(({ term }) => term.kind !== "element");
}

export function contentOf(type: TypeDefinition) {
  return type.kind === "complexType"
    ? type.contentType
    : { variety: "simple" as const, simpleTypeDefinition: type };
}

export function attributeUsesOf({ types }: Typing) {
  return types.flatMap((type) => (type.kind === "complexType" ? type.attributeUses : []));
}
