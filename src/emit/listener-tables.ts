import type { AttributeDeclaration, Particle, TypeDefinition } from "../model/components.js";
import { openContentParticle } from "../model/particles.js";
import type { SchemaComponents } from "../model/schema.js";
import type { Component } from "../model/source.js";
import { type Code, join, js } from "./code.js";
import { documentNames } from "./document-names.js";
import type { Rows } from "./rows.js";
import { Numbering, printTable, type Row } from "./table.js";

/** The simple types that a type's values are made of. */
export function partsOf(type: TypeDefinition): readonly TypeDefinition[] {
  if (type.kind === "complexType")
    return type.contentType.variety === "simple" ? [type.contentType.simpleTypeDefinition] : [];
  return type.itemTypeDefinition ? [type.itemTypeDefinition] : type.memberTypeDefinitions;
}

/** Writes the tables that templates/listeners/tables.ts lays out, once all of `rows` is written. */
export class ListenerTables {
  private readonly rows: Rows;
  private readonly names: ReadonlyMap<string, string>;
  private readonly documents: Numbering<string>;

  constructor(rows: Rows, schema: SchemaComponents) {
    this.rows = rows;
    this.names = documentNames(schema);
    this.documents = new Numbering(this.names.keys());
  }

  /** A `ComponentTables`, which names `tables`. */
  components(): Code {
    const { rows } = this;
    const elements = rows.elements.items.map((element) => ({
      value: this.location(element),
      note: element.name,
    }));
    const firstRows = new Map<AttributeDeclaration, number>();
    const attributes = rows.attributes.items.map((source, index) => {
      const declaration = source.kind === "attribute" ? source : source.attributeDeclaration;
      if (!firstRows.has(declaration)) firstRows.set(declaration, index);
      const type = rows.types.indexOf(declaration.typeDefinition);
      const global = Number(declaration.scope === "global");
      return {
        value: [...this.location(declaration), firstRows.get(declaration), type, global],
        note: declaration.name,
      };
    });
    const types = rows.types.items.map((type) => ({
      value: [...this.location(type), ...partsOf(type).map((part) => rows.types.indexOf(part))],
      note: type.name,
    }));
    return js`{
  schema: tables,
  documents: ${printTable([...this.names.values()].map((value) => ({ value })))},
  // [document, line, column]
  elements: ${printTable(elements)},
  // [document, line, column, first row, type, global]
  attributes: ${printTable(attributes)},
  // [document, line, column, ...parts]
  types: ${printTable(types)},
}`;
  }

  /** A `ParticleTables`, given an expression for the `ComponentTables`. */
  particles(components: Code): Code {
    const particles = new Numbering<Particle>();
    const models = this.rows.types.items.flatMap((type, index) => {
      if (type.kind !== "complexType" || !("particle" in type.contentType)) return [];
      const { particle, openContent } = type.contentType;
      const roots = openContent ? [particle, openContentParticle(openContent)] : [particle];
      return js`    ${index}: ${roots.map((root) => particles.indexOf(root))},\n`;
    });
    const rows: Row[] = [];
    // The list grows by the members of each group.
    for (const particle of particles.items) {
      const { term, minOccurs, maxOccurs } = particle;
      const isGroup = term.kind === "modelGroup";
      const members = isGroup ? term.particles.map((member) => particles.indexOf(member)) : [];
      const kind = isGroup ? term.compositor : term.kind;
      rows.push({
        value: [kind, minOccurs, maxOccurs, ...this.location(particle), ...members],
        note: term.kind === "element" ? term.name : undefined,
      });
    }
    return js`{
  components: ${components},
  // [kind, minOccurs, maxOccurs, document, line, column, ...members]
  particles: ${printTable(rows)},
  // type: [particle, open content]
  models: {\n${join(models, "")}  },
}`;
  }

  private location({ location: { uri, line, column } }: Component): number[] {
    return this.documents.has(uri) ? [this.documents.indexOf(uri), line, column] : [-1, 0, 0];
  }
}
