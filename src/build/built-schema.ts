import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  ComplexTypeDefinition,
  ElementDeclaration,
  ModelGroup,
  ModelGroupDefinition,
  SimpleTypeDefinition,
} from "../model/components.js";
import type { SchemaComponents } from "../model/schema.js";

/** Every component that a schema document defines, once: local, anonymous and replaced ones too. */
export interface ComponentInventory {
  readonly simpleTypes: readonly SimpleTypeDefinition[];
  readonly complexTypes: readonly ComplexTypeDefinition[];
  readonly elements: readonly ElementDeclaration[];
  readonly attributes: readonly AttributeDeclaration[];
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeGroups: readonly AttributeGroupDefinition[];
  readonly modelGroups: readonly ModelGroup[];
}

/** A redefinition without a reference to itself, which must restrict what it replaces. */
export interface RestrictingRedefinition<Group> {
  readonly derived: Group;
  readonly base: Group;
}

/** The components, with what the constraints on them need to know besides. */
export interface BuiltSchema {
  readonly components: SchemaComponents;
  readonly all: ComponentInventory;
  readonly restrictingRedefinitions: {
    readonly groups: readonly RestrictingRedefinition<ModelGroupDefinition>[];
    readonly attributeGroups: readonly RestrictingRedefinition<AttributeGroupDefinition>[];
  };
}
