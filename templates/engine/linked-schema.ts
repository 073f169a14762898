import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { type ExpandedName, NameTable, type Namespace } from "../xml/names.js";
import { encodeUtf8 } from "../xml/utf8.js";
import {
  type AttributeUse,
  COLLECT_TEXT,
  DISCARD_TEXT,
  type ElementDeclaration,
  FORBID_TEXT,
  type State,
  type TypeDefinition,
  type ValueConstraint,
  WHITE_SPACE_ONLY,
} from "./components.js";
import { linkContentModel, type Term } from "./content-model.js";
import { indexNames } from "./name-index.js";
import {
  ABSTRACT,
  COMPLEX,
  GLOBAL,
  HAS_ALTERNATIVES,
  INCOMPLETE,
  OBSERVED,
  MIXED,
  REQUIRED,
  TABLE_FORMAT,
} from "./tables.js";
import type { SchemaTables, TypeRow, ValueRow } from "./tables.js";
import type { Wildcard } from "./wildcard.js";

type Row = readonly [
  localName: string,
  namespace: number,
  type: unknown,
  flags: number,
  ...rest: unknown[],
];

const SKIP: Wildcard = {
  variety: "any",
  namespaces: [],
  processContents: "skip",
};

function linkValue(row: ValueRow | undefined): ValueConstraint | undefined {
  if (row === undefined) return undefined;
  const { canonical, ...rest } = row;
  const bindings = new Map([["", ""], ...(row.namespaces ?? [])]);
  return {
    fixed: row.fixed ?? false,
    text: row.text,
    bytes: encodeUtf8(row.text),
    context: row.namespaces && {
      resolvePrefix: (prefix) => bindings.get(prefix),
      isUnparsedEntity: () => true,
    },
    canonical:
      canonical === undefined
        ? undefined
        : linkValue({ ...rest, text: canonical }),
  };
}

/** The components of a schema's tables. Each is made on first use, so start-up stays short. */
export class LinkedSchema {
  readonly tables: SchemaTables;
  readonly names: NameTable;
  readonly noNamespace: Namespace;
  readonly instanceNamespace: Namespace;
  /** Governs what a skip wildcard matches. */
  readonly skipped: TypeDefinition;
  /** Governs what is skipped because of an error. Its values go to `Causes.overlook`. */
  readonly refused: TypeDefinition;
  /** The state of an element that may have no children. */
  readonly childless: State = linkContentModel(undefined, []).start;
  /** The values of the options `root` and `type` that have been resolved. */
  readonly namedRows: Map<string, number> = new Map();
  private readonly elements = new Map<number, ElementDeclaration>();
  private readonly attributes = new Map<number, AttributeUse>();
  private readonly types = new Map<number, TypeDefinition>();
  /** For a table: by namespace, the rows of its global components by local name. */
  private readonly globals = new Map<readonly Row[], Map<string, number>[]>();

  constructor(tables: SchemaTables) {
    if (tables.format !== TABLE_FORMAT) {
      throw new Error(
        `the tables have format ${tables.format} and the runtime format ${TABLE_FORMAT}: generate both with one version of xsdc`,
      );
    }
    this.tables = tables;
    this.names = new NameTable(tables.namespaces);
    this.noNamespace = this.names.namespace("");
    this.instanceNamespace = this.names.namespace(XSI_NAMESPACE);
    for (const row of tables.elements) this.names.declare(row[0]);
    for (const row of tables.attributes) this.names.declare(row[0]);
    this.names.declareCommonNames();
    this.skipped = {
      index: -1,
      flags: COMPLEX | MIXED,
      simpleType: undefined,
      textMode: DISCARD_TEXT,
      model: linkContentModel(undefined, [SKIP]),
      attributeUses: [],
      attributeIndex: undefined,
      requiredAttributes: 0,
      attributeDefaults: [],
      attributeWildcard: SKIP,
    };
    this.refused = { ...this.skipped, textMode: WHITE_SPACE_ONLY };
  }

  /** The index of the global component with this name in `rows`, or -1. */
  findGlobal(
    rows: readonly Row[],
    namespace: Namespace,
    localName: string,
  ): number {
    if (namespace.index < 0) return -1;
    let byNamespace = this.globals.get(rows);
    if (byNamespace === undefined) {
      const maps = (byNamespace = this.names.namespaces.map(
        () => new Map<string, number>(),
      ));
      rows.forEach(
        (row, index) => row[3] & GLOBAL && maps[row[1]]!.set(row[0], index),
      );
      this.globals.set(rows, maps);
    }
    return byNamespace[namespace.index]!.get(localName) ?? -1;
  }

  globalElement({
    namespace,
    local,
  }: ExpandedName): ElementDeclaration | undefined {
    const index = this.findGlobal(this.tables.elements, namespace, local.text);
    return index < 0 ? undefined : this.element(index);
  }

  globalAttribute({
    namespace,
    local,
  }: ExpandedName): AttributeUse | undefined {
    const index = this.findGlobal(
      this.tables.attributes,
      namespace,
      local.text,
    );
    return index < 0 ? undefined : this.attribute(index);
  }

  element(index: number): ElementDeclaration {
    let declaration = this.elements.get(index);
    if (declaration === undefined) {
      const [localName, namespace, , flags, details] =
        this.tables.elements[index]!;
      declaration = {
        index,
        namespace: this.names.namespaces[namespace]!,
        local: this.names.spelling(localName),
        flags,
        type: undefined,
        plainType: undefined,
        valueConstraint: linkValue(details?.value),
        identityConstraints: details?.identityConstraints,
      };
      this.elements.set(index, declaration);
    }
    return declaration;
  }

  attribute(index: number): AttributeUse {
    let use = this.attributes.get(index);
    if (use === undefined) {
      const [localName, namespace, type, flags, value] =
        this.tables.attributes[index]!;
      use = {
        index,
        namespace: this.names.namespaces[namespace]!,
        local: this.names.spelling(localName),
        required: (flags & REQUIRED) !== 0,
        type,
        valueConstraint: linkValue(value),
      };
      this.attributes.set(index, use);
    }
    return use;
  }

  typeOf(declaration: ElementDeclaration): TypeDefinition {
    const type = (declaration.type = this.type(
      this.tables.elements[declaration.index]![2],
    ));
    const plain =
      ((declaration.flags | type.flags) &
        (ABSTRACT | HAS_ALTERNATIVES | INCOMPLETE | OBSERVED)) ===
        0 &&
      declaration.valueConstraint === undefined &&
      declaration.identityConstraints === undefined &&
      type.attributeDefaults.every((use) => !use.type.hasIds) &&
      !type.simpleType?.hasIds;
    if (plain) declaration.plainType = type;
    return type;
  }

  type(index: number): TypeDefinition {
    let type = this.types.get(index);
    if (type === undefined)
      this.types.set(index, (type = this.linkType(index)));
    return type;
  }

  /** The row that holds a type's content and attributes: its own, or that of a base. */
  bodyOf(index: number): TypeRow {
    const { types } = this.tables;
    let row = types[index]!;
    while (row[4] === undefined) row = types[row[2]]!;
    return row;
  }

  private linkType(index: number): TypeDefinition {
    const { types, wildcards } = this.tables;
    const flags = types[index]![3];
    const [, , , , content = null, attributes = [], extras] =
      this.bodyOf(index);
    const attributeWildcard = extras?.attributeWildcard;
    const simpleType =
      content !== null && "check" in content ? content : undefined;
    const [table, terms] =
      content === null || "check" in content ? [undefined, []] : content;
    const attributeUses = attributes.map((attribute) =>
      this.attribute(attribute),
    );
    const otherText =
      flags & MIXED
        ? DISCARD_TEXT
        : content === null
          ? FORBID_TEXT
          : WHITE_SPACE_ONLY;
    return {
      index,
      flags,
      simpleType,
      textMode: simpleType === undefined ? otherText : COLLECT_TEXT,
      model: linkContentModel(
        table,
        terms.map((term) => this.term(term)),
      ),
      attributeUses,
      attributeIndex:
        attributeUses.length > 0
          ? indexNames(attributeUses, "attribute")
          : undefined,
      requiredAttributes: attributeUses.filter((use) => use.required).length,
      attributeDefaults: attributeUses.filter(
        (use) =>
          !use.required &&
          use.valueConstraint &&
          use.namespace !== this.instanceNamespace,
      ),
      attributeWildcard:
        attributeWildcard === undefined
          ? undefined
          : wildcards[attributeWildcard],
    };
  }

  term(index: number): Term {
    if (index < 0) return this.tables.wildcards[~index]!;
    const members = this.tables.elements[index]![4]?.substitutionGroup ?? [];
    return [index, ...members]
      .map((member) => this.element(member))
      .filter(({ flags }) => (flags & ABSTRACT) === 0);
  }
}

const linkedSchemas = /* @__PURE__ */ new WeakMap<SchemaTables, LinkedSchema>();

export function linkSchema(tables: SchemaTables): LinkedSchema {
  let schema = linkedSchemas.get(tables);
  if (schema === undefined)
    linkedSchemas.set(tables, (schema = new LinkedSchema(tables)));
  return schema;
}
