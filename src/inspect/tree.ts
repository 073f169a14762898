import type { Naming } from "../binding/names.js";
import { isBuiltIn } from "../model/built-in-types.js";
import type {
  AttributeUse,
  ComplexTypeDefinition,
  ElementDeclaration,
  Particle,
  SimpleTypeDefinition,
  TypeDefinition,
  ValueConstraint,
} from "../model/components.js";
import type { Facet } from "../model/facets.js";
import { alternativesOf } from "../model/type-tables.js";
import { rangeLabel, typeLabel, wildcardLabel } from "./labels.js";

interface Node {
  readonly label: string;
  /** Called once, when the node is printed. */
  readonly children?: () => Node[];
}

/** An element's or type's content, a node a line. Other named types and global elements are only named. */
export function treeLines(root: ElementDeclaration | TypeDefinition, naming: Naming): string[] {
  const tree = new Tree(naming);
  const node =
    root.kind === "element" ? tree.element(root, "", true) : tree.typed("type", root, [], true);
  const lines: string[] = [];
  const pending = [{ node, branch: "", indent: "" }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node, branch, indent } = next;
    lines.push(branch + node.label);
    for (const [fromEnd, child] of (node.children?.() ?? []).toReversed().entries()) {
      const [own, below] = fromEnd === 0 ? ["└─ ", "   "] : ["├─ ", "│  "];
      pending.push({ node: child, branch: indent + own, indent: indent + below });
    }
  }
  return lines;
}

function valueNotes(value: ValueConstraint | undefined): string[] {
  return value ? [`${value.variety} ${JSON.stringify(value.lexicalForm)}`] : [];
}

function facetLabels(facet: Facet): string[] {
  const { kind, value } = facet;
  if (typeof value !== "object") return [`${kind} ${value}`];
  if ("lexicalForm" in value) return [`${kind} ${value.lexicalForm}`];
  if ("expression" in value) return [`${kind} ${value.expression}`];
  const spelled = value.map((one) =>
    "lexicalForm" in one ? `"${one.lexicalForm}"` : one.test.expression,
  );
  return kind === "pattern" || kind === "enumeration"
    ? [`${kind} ${spelled.join(" | ")}`]
    : spelled.map((test) => `${kind} ${test}`);
}

class Tree {
  private readonly naming: Naming;
  /** An anonymous type can contain itself, by way of a named group. */
  private readonly shown = new Set<TypeDefinition>();

  constructor(naming: Naming) {
    this.naming = naming;
  }

  element(element: ElementDeclaration, occurs: string, isRoot: boolean): Node {
    const { naming } = this;
    const opens = isRoot || element.scope === "local";
    const substitutes = element.substitutionGroup.map((member) => naming.prefixedName(member));
    const notes = [
      ...(element.abstract ? ["abstract"] : []),
      ...(element.nillable ? ["nillable"] : []),
      ...valueNotes(element.valueConstraint),
      ...(substitutes.length > 0 ? [`substitutes ${substitutes.join(" ")}`] : []),
    ];
    const head = `${naming.prefixedName(element)}${occurs}:`;
    const { label, children } = this.typed(head, element.typeDefinition, notes, isRoot);
    if (!opens) return { label };
    const alternatives = alternativesOf(element).map(({ test, typeDefinition }) =>
      this.typed(test ? `if ${test.expression}:` : "otherwise:", typeDefinition),
    );
    const constraints = element.identityConstraintDefinitions.map((constraint) => {
      const { category, name, selector, fields, referencedKey } = constraint;
      const paths = `${selector.expression} (${fields.map((field) => field.expression).join(", ")})`;
      return {
        label: `${category} ${name}: ${paths}${referencedKey ? ` to ${referencedKey.name}` : ""}`,
      };
    });
    return { label, children: () => [...(children?.() ?? []), ...alternatives, ...constraints] };
  }

  typed(head: string, type: TypeDefinition, notes: readonly string[] = [], isRoot = false): Node {
    const label = [`${head} ${typeLabel(type, this.naming)}`, ...notes].join(", ");
    if (type.name !== undefined && !isRoot) return { label };
    const children = (): Node[] => {
      if (type.kind === "simpleType") return this.simpleType(type);
      if (this.shown.has(type)) return [{ label: "(as above)" }];
      this.shown.add(type);
      return this.complexType(type);
    };
    return { label, children };
  }

  private simpleType(type: SimpleTypeDefinition): Node[] {
    const { baseTypeDefinition: base, itemTypeDefinition: item } = type;
    const restricts = base?.kind === "simpleType" && base.variety !== undefined;
    return [
      ...(restricts ? [{ label: `restriction of ${typeLabel(base, this.naming)}` }] : []),
      ...(item ? [this.typed("list of", item)] : []),
      ...type.memberTypeDefinitions.map((member) => this.typed("member", member)),
      ...type.facets.flatMap(facetLabels).map((label) => ({ label })),
    ];
  }

  private complexType(type: ComplexTypeDefinition): Node[] {
    const { baseTypeDefinition: base, contentType: content, attributeWildcard } = type;
    const nodes: Node[] = type.abstract ? [{ label: "abstract" }] : [];
    if (
      base &&
      !(isBuiltIn(base) && base.name === "anyType" && type.derivationMethod === "restriction")
    )
      nodes.push({ label: `${type.derivationMethod} of ${typeLabel(base, this.naming)}` });
    for (const use of type.attributeUses) nodes.push(this.attribute(use));
    if (attributeWildcard) nodes.push({ label: `@${wildcardLabel(attributeWildcard)}` });
    if (content.variety === "simple") nodes.push(this.typed("text:", content.simpleTypeDefinition));
    if (content.variety === "mixed") nodes.push({ label: "mixed text" });
    if ("particle" in content) {
      nodes.push(this.particle(content.particle));
      const open = content.openContent;
      if (open)
        nodes.push({ label: `open content, ${open.mode}: ${wildcardLabel(open.wildcard)}` });
    }
    return [
      ...nodes,
      ...type.assertions.map(({ test }) => ({ label: `assert ${test.expression}` })),
    ];
  }

  private attribute({
    attributeDeclaration: declaration,
    required,
    valueConstraint,
  }: AttributeUse): Node {
    const head = `@${this.naming.prefixedName(declaration)}${required ? "" : " [0..1]"}:`;
    return this.typed(
      head,
      declaration.typeDefinition,
      valueNotes(valueConstraint ?? declaration.valueConstraint),
    );
  }

  private particle({ term, minOccurs, maxOccurs }: Particle): Node {
    const occurs =
      minOccurs === 1 && maxOccurs === 1 ? "" : ` [${rangeLabel(minOccurs, maxOccurs)}]`;
    if (term.kind === "element") return this.element(term, occurs, false);
    if (term.kind === "wildcard") return { label: wildcardLabel(term) + occurs };
    return {
      label: term.compositor + occurs,
      children: () => term.particles.map((child) => this.particle(child)),
    };
  }
}
