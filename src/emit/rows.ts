import {
  BY_EXTENSION,
  ABSTRACT,
  COMPLEX,
  GLOBAL,
  HAS_ALTERNATIVES,
  INCOMPLETE,
  INHERITABLE,
  MIXED,
  NILLABLE,
  OBSERVED,
  PREFIXED,
  PREFIXED_TYPE,
  REQUIRED,
  ROOT,
} from "../../templates/engine/tables.js";
import { XML_NAMESPACE, XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { contentModel } from "../automata/content/content-model.js";
import type { Naming } from "../binding/names.js";
import type { Reachable } from "../binding/reachable.js";
import { canonicalForm } from "../datatypes/canonical.js";
import type {
  AttributeDeclaration,
  AttributeUse,
  ComplexTypeDefinition,
  ElementDeclaration,
  SimpleTypeDefinition,
  TypeDefinition,
  ValueConstraint,
} from "../model/components.js";
import { derivationBits, substitutableMembers } from "../model/derivation.js";
import type { IdentityConstraintDefinition } from "../model/identity-constraints.js";
import { basicParticles, type ComplexContent, withOpenContent } from "../model/particles.js";
import type { SchemaComponents } from "../model/schema.js";
import { alternativesOf } from "../model/type-tables.js";
import { type Code, join, type Printable } from "./code.js";
import { Constants } from "./constants.js";
import { pathEnds } from "./identity-constraints.js";
import { emitContentTable } from "./content-tables.js";
import { emitSimpleType } from "./simple-types.js";
import { cells, details, Numbering, type Row } from "./table.js";
import { emitAttributeWildcard, emitElementWildcard } from "./wildcards.js";

function flag(condition: boolean, bit: number): number {
  return condition ? bit : 0;
}

function nonEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function holdsQNames(type: TypeDefinition): boolean {
  if (type.kind === "complexType") {
    return (
      type.contentType.variety === "simple" && holdsQNames(type.contentType.simpleTypeDefinition)
    );
  }
  const {
    primitiveTypeDefinition: primitive,
    itemTypeDefinition: item,
    memberTypeDefinitions: members,
  } = type;
  return (
    primitive?.name === "QName" ||
    primitive?.name === "NOTATION" ||
    [...members, item ?? []].flat().some(holdsQNames)
  );
}

/** The canonical form of an element's default or fixed value, if XSD 1.0 needs that as well. */
function otherCanonicalForm(
  { valueConstraint, typeDefinition: type }: ElementDeclaration,
  schema: SchemaComponents,
): string | undefined {
  if (valueConstraint === undefined || schema.xsdVersion !== "1.0") return undefined;
  if (type.kind === "complexType") {
    if (type.contentType.variety !== "simple") return undefined;
    type = type.contentType.simpleTypeDefinition;
  }
  const canonical = canonicalForm(type, valueConstraint, schema);
  return canonical === valueConstraint.lexicalForm ? undefined : canonical;
}

function valueRow(
  constraint: ValueConstraint | undefined,
  type: TypeDefinition,
  canonical?: string,
): Printable {
  if (constraint === undefined) return undefined;
  const { lexicalForm: text, variety, namespaces } = constraint;
  const isUsed = ([prefix]: [string, string]): boolean =>
    prefix === "" || text.includes(`${prefix}:`);
  return {
    text,
    fixed: variety === "fixed" || undefined,
    canonical,
    namespaces: holdsQNames(type) ? [...namespaces].filter(isUsed) : undefined,
  };
}

function elementValueRow(element: ElementDeclaration, schema: SchemaComponents): Printable {
  if (element.valueConstraint === undefined) return undefined;
  const alternatives = alternativesOf(element).map((each) => each.typeDefinition);
  const reader = alternatives.find(holdsQNames) ?? element.typeDefinition;
  return valueRow(element.valueConstraint, reader, otherCanonicalForm(element, schema));
}

/** Numbers a schema's components and writes their rows, as templates/engine/tables.ts lays them out. */
export class Rows {
  readonly constants: Constants = new Constants();
  readonly namespaces: Numbering<string> = new Numbering(["", XML_NAMESPACE, XSI_NAMESPACE]);
  readonly elements: Numbering<ElementDeclaration>;
  readonly types: Numbering<TypeDefinition>;
  /** Grows as type rows are written, as does `wildcards`. */
  readonly attributes: Numbering<AttributeUse | AttributeDeclaration>;
  readonly wildcards: Numbering<string> = new Numbering();
  readonly wildcardRows: Row[] = [];
  private readonly identityConstraints: Numbering<IdentityConstraintDefinition>;
  private readonly pathEnds: ReadonlySet<string>;
  private readonly roots: ReadonlySet<ElementDeclaration>;
  private readonly bodies = new Map<ComplexTypeDefinition, Code>();
  /** An extension that adds only attributes has the very content of its base. */
  private readonly contentTables = new Map<ComplexContent, Code>();
  private readonly schema: SchemaComponents;
  private readonly naming: Naming;
  /** Only type alternatives see inherited attributes. */
  private readonly inherits: boolean;

  constructor(schema: SchemaComponents, reachable: Reachable, naming: Naming) {
    this.schema = schema;
    this.naming = naming;
    this.inherits = reachable.elements.some(({ typeTable }) => typeTable !== undefined);
    this.roots = new Set(reachable.roots);
    this.elements = new Numbering(reachable.elements);
    this.types = new Numbering(reachable.types);
    this.attributes = new Numbering<AttributeUse | AttributeDeclaration>(
      reachable.globalAttributes,
    );
    this.identityConstraints = new Numbering(reachable.identityConstraints);
    this.pathEnds = pathEnds(reachable.identityConstraints);
  }

  element(element: ElementDeclaration): Row {
    const { name, typeDefinition: type } = element;
    const global = element.scope === "global";
    const flags =
      derivationBits(element.disallowedSubstitutions) |
      flag(global, GLOBAL) |
      flag(element.abstract, ABSTRACT) |
      flag(element.nillable, NILLABLE) |
      flag(element.typeTable !== undefined, HAS_ALTERNATIVES) |
      flag(this.roots.has(element), ROOT) |
      flag(global && this.naming.rootName(element) !== name, PREFIXED);
    const more = this.elementDetails(element);
    const namespace = this.namespaces.indexOf(element.targetNamespace);
    return {
      value: cells(name, namespace, this.types.indexOf(type), flags, more),
      note: type.name,
    };
  }

  private elementDetails(element: ElementDeclaration): Printable {
    const { name, substitutionGroup, identityConstraintDefinitions } = element;
    const members = substitutionGroup.filter((member) => this.elements.has(member));
    const constraints = identityConstraintDefinitions.map((each) =>
      this.identityConstraints.indexOf(each),
    );
    return details({
      value: elementValueRow(element, this.schema),
      substitutionGroup: nonEmpty(members.map((member) => this.elements.indexOf(member))),
      identityConstraints: this.pathEnds.has(name) ? constraints : nonEmpty(constraints),
    });
  }

  attribute(source: AttributeUse | AttributeDeclaration): Row {
    const declaration = source.kind === "attribute" ? source : source.attributeDeclaration;
    const { name, targetNamespace, typeDefinition: type } = declaration;
    const flags =
      (source.kind === "attribute" ? GLOBAL : flag(source.required, REQUIRED)) |
      flag(this.inherits && source.inheritable, INHERITABLE);
    const value = valueRow(source.valueConstraint ?? declaration.valueConstraint, type);
    return {
      value: cells(
        name,
        this.namespaces.indexOf(targetNamespace),
        this.simpleType(type),
        flags,
        value,
      ),
    };
  }

  type(type: TypeDefinition): Row {
    const base = type.baseTypeDefinition;
    const head = [
      type.name ?? "",
      this.namespaces.indexOf(type.targetNamespace),
      base ? this.types.indexOf(base) : -1,
    ];
    const flags =
      flag(type.name !== undefined, GLOBAL) |
      flag(type.name !== undefined && this.naming.typeName(type) !== type.name, PREFIXED_TYPE) |
      flag(type.missing !== undefined, INCOMPLETE);
    if (type.kind === "simpleType") {
      const members = substitutableMembers(type, this.schema.xsdVersion).map((member) =>
        this.types.indexOf(member),
      );
      const more = details({ members: nonEmpty(members), missing: type.missing });
      return { value: cells(...head, flags, this.simpleType(type), more && [], more) };
    }
    const complexFlags =
      flags |
      COMPLEX |
      derivationBits(type.prohibitedSubstitutions) |
      flag(type.abstract, ABSTRACT) |
      flag(type.assertions.length > 0 || this.passesOnAttributes(type), OBSERVED) |
      flag(type.derivationMethod === "extension", BY_EXTENSION) |
      flag(type.contentType.variety === "mixed", MIXED);
    const body = this.body(type);
    const inherits = base?.kind === "complexType" && body.text === this.body(base).text;
    return {
      value: cells(...head, complexFlags, inherits ? undefined : body),
      note: base?.baseTypeDefinition && `from ${base.name ?? "an anonymous type"}`,
    };
  }

  private passesOnAttributes({ attributeUses, attributeWildcard }: ComplexTypeDefinition): boolean {
    const globals = attributeWildcard ? this.schema.attributeDeclarations : [];
    return this.inherits && [...attributeUses, ...globals].some(({ inheritable }) => inheritable);
  }

  /** The cells of a type's row after its flags. */
  private body(type: ComplexTypeDefinition): Code {
    let body = this.bodies.get(type);
    if (body === undefined) {
      const { attributeUses, attributeWildcard, missing } = type;
      const more = details({
        attributeWildcard:
          attributeWildcard &&
          this.wildcard(emitAttributeWildcard(attributeWildcard, type, this.schema, this)),
        missing,
      });
      const uses = attributeUses.map((use) => this.attributes.indexOf(use));
      const content = missing === undefined ? this.content(type) : null;
      body = join(cells(content, more ? uses : nonEmpty(uses), more), ", ");
      this.bodies.set(type, body);
    }
    return body;
  }

  private content(type: ComplexTypeDefinition): Printable {
    const { contentType } = type;
    if (contentType.variety === "empty") return null;
    if (contentType.variety === "simple") return this.simpleType(contentType.simpleTypeDefinition);
    const { particle, openContent } = contentType;
    const particles = openContent
      ? basicParticles(withOpenContent(contentType))
      : contentModel(particle).particles;
    const terms = particles.map(({ term }) =>
      term.kind === "element"
        ? this.elements.indexOf(term)
        : ~this.wildcard(emitElementWildcard(term, type, this.schema, this)),
    );
    return [this.contentTable(contentType), terms];
  }

  private contentTable(content: ComplexContent): Code {
    let table = this.contentTables.get(content);
    if (table === undefined) {
      table = emitContentTable(content, this.constants, this.schema.xsdVersion);
      this.contentTables.set(content, table);
    }
    return table;
  }

  private simpleType(type: SimpleTypeDefinition): Code {
    return emitSimpleType(type, this.schema, this.constants);
  }

  private wildcard(value: Code): number {
    const index = this.wildcards.indexOf(value.text);
    this.wildcardRows[index] = { value };
    return index;
  }
}
