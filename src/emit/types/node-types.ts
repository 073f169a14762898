import type { NodesProperty } from "../../binding/plan.js";
import type { ElementDeclaration, ModelGroupDefinition, Term } from "../../model/components.js";
import { acceptedDeclarations } from "../../model/particles.js";
import { stringLiteral } from "../code.js";
import { interfaceOf, type Member, signatureOf } from "./declaration.js";
import { documentationOf } from "./documentation.js";
import type { ElementTypes } from "./element-types.js";
import { pascalCase, unionOf } from "./syntax.js";
import { remember, type TypesFile } from "./types-file.js";

/**
 * The types of `{ name, value }` nodes. Global elements, substitution groups and named model groups
 * get declarations, in which an element has its *usual* name: its root name if it is global.
 */
export class NodeTypes {
  private readonly file: TypesFile;
  private readonly elements: ElementTypes;
  private readonly nodes = new Map<ElementDeclaration, string>();
  private readonly terms = new Map<Term, readonly string[]>();

  constructor(file: TypesFile, elements: ElementTypes) {
    this.file = file;
    this.elements = elements;
  }

  /** The members of the union that one entry of the property has. */
  entriesOf({ role, nodes, particles, hasWildcard }: NodesProperty): string[] {
    const text = role === "content" ? ["string"] : [];
    if (nodes.every(({ name, declaration }) => name === this.usualName(declaration))) {
      return [...new Set([...text, ...particles.flatMap(({ term }) => this.ofTerm(term))])];
    }
    return [
      ...text,
      ...nodes.map(({ name, declaration }) =>
        name === this.usualName(declaration)
          ? this.of(declaration)
          : this.inline(name, declaration),
      ),
      ...(hasWildcard ? [this.file.import("AnyElement")] : []),
    ];
  }

  /** The node with the element's usual name. */
  of(element: ElementDeclaration): string {
    const name = this.usualName(element);
    if (element.scope === "local") return this.inline(name, element);
    return remember(this.nodes, element, () =>
      this.file.addHelper({
        name: `${pascalCase(name)}Node`,
        documentation: documentationOf(element),
        definition: interfaceOf(this.members(name, element)),
        location: element.location,
      }),
    );
  }

  private usualName(element: ElementDeclaration): string {
    return element.scope === "global" ? this.file.naming.rootName(element) : element.name;
  }

  private members(name: string, element: ElementDeclaration): Member[] {
    const members = [
      { name: "name", optional: false, type: stringLiteral(name) },
      { name: "value", optional: false, type: this.elements.of(element) },
    ];
    if (this.file.planner.hasXsi(element)) {
      members.push({ name: "$xsi", optional: true, type: this.file.import("XsiType") });
    }
    return members.map((member) => ({ ...member, documentation: [] }));
  }

  private inline(name: string, element: ElementDeclaration): string {
    return `{ ${this.members(name, element).map(signatureOf).join("; ")} }`;
  }

  private ofTerm(term: Term): readonly string[] {
    return remember(this.terms, term, () => {
      if (term.kind === "wildcard") return [this.file.import("AnyElement")];
      if (term.kind === "element") return this.ofHead(term);
      const members = [...new Set(term.particles.flatMap((child) => this.ofTerm(child.term)))];
      const group = this.file.namedGroups.get(term);
      return group === undefined || members.length < 2 ? members : [this.ofGroup(group, members)];
    });
  }

  private ofHead(head: ElementDeclaration): string[] {
    const members = acceptedDeclarations(head).map((element) => this.of(element));
    if (members.length < 2) return members;
    const name = this.usualName(head);
    const alias = this.file.addHelper({
      name: `Any${pascalCase(name)}Node`,
      documentation: [`The substitution group of \`${name}\`.`, ...documentationOf(head)],
      definition: unionOf(members),
      location: head.location,
    });
    return [alias];
  }

  private ofGroup(group: ModelGroupDefinition, members: readonly string[]): string {
    const name = pascalCase(group.name);
    return this.file.addHelper({
      name: name.endsWith("Group") ? `${name}Node` : `${name}GroupNode`,
      documentation: documentationOf(group),
      definition: unionOf(members),
      location: group.location,
    });
  }
}
