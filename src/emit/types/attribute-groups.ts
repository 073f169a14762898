import type { AttributeGroupDefinition, AttributeUse } from "../../model/components.js";
import { interfaceOf } from "./declaration.js";
import { documentationOf } from "./documentation.js";
import type { PropertyTypes } from "./property-types.js";
import { pascalCase } from "./syntax.js";
import { remember, type TypesFile } from "./types-file.js";

/**
 * Interfaces for attribute groups, so that the attributes which many types share are written once.
 * The model keeps no references to groups, but a type holds the very uses that its groups hold.
 */
export class AttributeGroups {
  private readonly file: TypesFile;
  private readonly properties: PropertyTypes;
  private readonly byFirstUse = new Map<AttributeUse, AttributeGroupDefinition[]>();
  private readonly names = new Map<AttributeGroupDefinition, string>();

  constructor(file: TypesFile, properties: PropertyTypes) {
    this.file = file;
    this.properties = properties;
    for (const group of file.schema.attributeGroupDefinitions) {
      if (group.attributeUses.length < 2) continue;
      remember(this.byFirstUse, group.attributeUses[0]!, () => []).push(group);
    }
  }

  /**
   * Covers what it can of `uses` with groups of at most `largest` uses, the large ones first.
   * Each use must be a property under its local name.
   */
  cover(
    uses: readonly AttributeUse[],
    largest: number = Infinity,
  ): { bases: string[]; rest: Set<AttributeUse> } {
    const rest = new Set(uses);
    const bases: string[] = [];
    const candidates = uses
      .flatMap((use) => this.byFirstUse.get(use) ?? [])
      .filter((group) => group.attributeUses.length <= largest)
      .sort((a, b) => b.attributeUses.length - a.attributeUses.length);
    for (const group of candidates) {
      if (!group.attributeUses.every((use) => rest.has(use))) continue;
      for (const use of group.attributeUses) rest.delete(use);
      bases.push(remember(this.names, group, () => this.declare(group)));
    }
    return { bases, rest };
  }

  private declare(group: AttributeGroupDefinition): string {
    const { bases, rest } = this.cover(group.attributeUses, group.attributeUses.length - 1);
    const members = [...rest].map((use) => this.properties.attribute(use));
    const name = pascalCase(group.name);
    return this.file.addHelper({
      name: /Att(?:s|r|rs|ributes?)(?:Group)?$/.test(name) ? name : `${name}Attributes`,
      documentation: documentationOf(group),
      definition: interfaceOf(members, bases),
      location: group.location,
    });
  }
}
