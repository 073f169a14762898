import type {
  ComplexTypeDefinition,
  Particle,
  Schema,
  SimpleTypeDefinition,
} from "../../src/index.js";

export function element(schema: Schema, name: string) {
  return schema.elementDeclarations.find((declaration) => declaration.name === name)!;
}

export function simpleType(schema: Schema, name: string) {
  return schema.typeDefinitions.find((type) => type.name === name) as SimpleTypeDefinition;
}

export function complexType(schema: Schema, name: string) {
  return schema.typeDefinitions.find((type) => type.name === name) as ComplexTypeDefinition;
}

/** A type's content in brief: `(sequence a b{0,1})`. */
export function notation({ contentType }: ComplexTypeDefinition) {
  if (!("particle" in contentType)) return contentType.variety;
  return (contentType.variety === "mixed" ? "mixed " : "") + particleNotation(contentType.particle);
}

function particleNotation({ term, minOccurs, maxOccurs }: Particle): string {
  const bounds = minOccurs === 1 && maxOccurs === 1 ? "" : `{${minOccurs},${maxOccurs}}`;
  if (term.kind !== "modelGroup") return (term.kind === "element" ? term.name : "*") + bounds;
  return `(${[term.compositor, ...term.particles.map(particleNotation)].join(" ")})${bounds}`;
}
