import type { Listener, SchemaComponent, TypeAnnotation } from "../templates/index.js";
import { reachableComponents } from "./binding/reachable.js";
import { XML_NAMESPACE_SCHEMA_URI } from "./documents/xml-namespace-schema.js";
import { documentNames } from "./emit/document-names.js";
import { partsOf } from "./emit/listener-tables.js";
import type { GeneratedModule } from "./load.js";
import { isBuiltIn } from "./model/built-in-types.js";
import type {
  AttributeDeclaration,
  ElementDeclaration,
  TypeDefinition,
} from "./model/components.js";
import type { Schema } from "./model/schema.js";
import type { SourceLocation } from "./model/source.js";

type Counted = ElementDeclaration | AttributeDeclaration | TypeDefinition;

export interface CoverageEntry extends SourceLocation {
  readonly kind: Counted["kind"];
  /** Null for an anonymous type. */
  readonly name: string | null;
  readonly namespace: string;
  readonly uses: number;
}

/** Every declaration and type, also those in groups that nothing refers to. */
function componentsOf(schema: Schema): Set<Counted> {
  const terms = new Set(schema.modelGroupDefinitions.map(({ modelGroup }) => modelGroup));
  const elementDeclarations = [...schema.elementDeclarations];
  for (const { particles } of terms) {
    for (const { term } of particles) {
      if (term.kind === "modelGroup") terms.add(term);
      else if (term.kind === "element") elementDeclarations.push(term);
    }
  }
  const attributesOf = (
    owner: Schema["attributeGroupDefinitions"][number] | TypeDefinition,
  ): AttributeDeclaration[] =>
    owner.kind === "simpleType" ? [] : owner.attributeUses.map((use) => use.attributeDeclaration);
  const attributeDeclarations = [
    ...schema.attributeDeclarations,
    ...schema.attributeGroupDefinitions.flatMap(attributesOf),
  ];
  const { elements, types } = reachableComponents(
    { ...schema, elementDeclarations, attributeDeclarations },
    undefined,
  );
  return new Set([...elements, ...attributeDeclarations, ...types.flatMap(attributesOf), ...types]);
}

/** Whether the schema's author wrote it, and a document can use it. */
function isListed(component: Counted): boolean {
  if (component.kind === "element") return !component.abstract;
  if (component.location.uri === XML_NAMESPACE_SCHEMA_URI) return false;
  return component.kind === "attribute" || !isBuiltIn(component);
}

function keyOf({ kind, name, namespace, location }: Omit<SchemaComponent, "global">): string {
  return [kind, name, namespace, location?.document, location?.line, location?.column].join("\0");
}

/** Counts the uses of a schema's components, over all the documents that `listener` hears of. */
export class Coverage {
  readonly listener: Listener;
  private readonly uses = new Map<Counted, number>();
  private readonly byKey = new Map<string, Counted>();
  private readonly found = new Map<SchemaComponent, Counted>();
  private readonly documents: readonly string[];

  constructor(schema: Schema, module: GeneratedModule) {
    const names = documentNames(schema);
    this.documents = [...names.keys()];
    for (const component of componentsOf(schema)) {
      const { kind, name, targetNamespace: namespace } = component;
      const document = names.get(component.location.uri);
      const location = document === undefined ? undefined : { ...component.location, document };
      const key = keyOf({ kind, name, namespace, location });
      if (this.byKey.has(key)) continue;
      this.byKey.set(key, component);
      if (isListed(component) && location !== undefined) this.uses.set(component, 0);
    }
    this.listener = module.typeAnnotations({
      attribute: (annotation) => annotation.defaulted || this.count(annotation),
      endElement: (annotation) => this.count(annotation),
    });
  }

  /** In the order of the schema documents. */
  entries(): CoverageEntry[] {
    const order = new Map(this.documents.map((uri, index) => [uri, index]));
    return [...this.uses]
      .map(([{ kind, name, targetNamespace: namespace, location }, uses]) => {
        const { uri, line, column } = location;
        return { kind, name: name ?? null, namespace, uri, line, column, uses };
      })
      .sort(
        (a, b) => order.get(a.uri)! - order.get(b.uri)! || a.line - b.line || a.column - b.column,
      );
  }

  private count({ declaration, type, memberType, itemTypes = [] }: TypeAnnotation): void {
    const used = new Set<Counted>(declaration && [this.find(declaration)]);
    const taking = [memberType ?? [], itemTypes].flat().map((each) => this.find(each));
    const takers = new Set(taking);
    const holdsTaker = (part: TypeDefinition): boolean =>
      takers.has(part) || partsOf(part).some(holdsTaker);

    // A type is used with its bases, and with those of its parts that took the value.
    const types = new Set(type && [this.find(type) as TypeDefinition]);
    for (const each of types) {
      used.add(each);
      if (each.baseTypeDefinition !== undefined) types.add(each.baseTypeDefinition);
      const isUnion = each.kind === "simpleType" && each.variety === "union";
      for (const part of partsOf(each)) if (!isUnion || holdsTaker(part)) types.add(part);
    }
    for (const component of used) {
      const uses = this.uses.get(component);
      if (uses !== undefined) this.uses.set(component, uses + 1);
    }
  }

  private find(described: SchemaComponent): Counted {
    let component = this.found.get(described);
    if (component === undefined)
      this.found.set(described, (component = this.byKey.get(keyOf(described))!));
    return component;
  }
}
