import { closestName } from "../../../templates/xml/closest-name.js";
import type { ElementDeclaration } from "../../model/components.js";
import type { Diagnostics } from "../../model/diagnostics.js";
import type {
  IdentityConstraintDefinition,
  IdentityExpression,
} from "../../model/identity-constraints.js";
import { expandedNameKey } from "../../model/names.js";
import type { RuleContext } from "../context.js";
import {
  type DeadEnd,
  type Declaration,
  isDeadEnd,
  type Nodes,
  PossibleNodes,
} from "./possible-nodes.js";
import { EMPTY_LIST, valueSpaces } from "./value-spaces.js";

type Constraint = IdentityConstraintDefinition;

/** Warns of identity constraints that are legal, but cannot do what their author meant. */
export function checkSelectors(
  elements: readonly ElementDeclaration[],
  { schema, diagnostics }: RuleContext,
): void {
  // With `ref`, several elements share a constraint, and it is enough that it works for one.
  const owners = new Map<Constraint, ElementDeclaration[]>();
  for (const element of elements) {
    for (const constraint of element.identityConstraintDefinitions) {
      if (!owners.has(constraint)) owners.set(constraint, []);
      owners.get(constraint)!.push(element);
    }
  }
  if (owners.size === 0) return;
  const check = new SelectorCheck(new PossibleNodes(schema), diagnostics);
  for (const [constraint, context] of owners) check.paths(constraint, context);
  for (const [constraint, context] of owners) check.reference(constraint, context);
}

class SelectorCheck {
  private readonly possible: PossibleNodes;
  private readonly diagnostics: Diagnostics;
  /** What each field of a constraint can select. */
  private readonly fields = new Map<Constraint, Nodes[]>();

  constructor(possible: PossibleNodes, diagnostics: Diagnostics) {
    this.possible = possible;
    this.diagnostics = diagnostics;
  }

  paths(constraint: Constraint, owners: readonly ElementDeclaration[]): void {
    const selected = this.select("selector", constraint.selector, constraint, owners);
    if (selected === "unknown" || selected.length === 0) return;
    const targets = selected.filter((node) => node.kind === "element");
    const fields = constraint.fields.map((field) =>
      this.select("field", field, constraint, targets),
    );
    this.fields.set(constraint, fields);
  }

  reference(keyref: Constraint, owners: readonly ElementDeclaration[]): void {
    const key = keyref.referencedKey;
    if (key === undefined) return;
    const subject = `${describe(keyref)} can never match ${describe(key)}`;
    if (!this.isInScope(key, owners)) {
      const reason = `that is declared neither on "${owners[0]!.name}" nor on an element that can occur in it`;
      this.diagnostics.warning("keyref-never-matches", `${subject}: ${reason}`, keyref.location);
      return;
    }
    for (const [index, { expression, location }] of keyref.fields.entries()) {
      const [ours, theirs] = [keyref, key].map((constraint) =>
        valueSpaces(this.fields.get(constraint)?.[index] ?? "unknown", this.possible),
      );
      if (!ours?.size || !theirs?.size || [...ours].some((space) => theirs.has(space))) continue;
      const reason =
        `its field "${expression}" holds ${describeSpaces(ours)}, ` +
        `which never equals the ${describeSpaces(theirs)} of "${key.fields[index]!.expression}"`;
      this.diagnostics.warning("keyref-never-matches", `${subject}: ${reason}`, location);
    }
  }

  /** A keyref sees the keys of its own element and of those below it. */
  private isInScope(key: Constraint, owners: readonly ElementDeclaration[]): boolean {
    const hasKey = (element: ElementDeclaration): boolean =>
      element.identityConstraintDefinitions.includes(key);
    if (owners.some(hasKey)) return true;
    const below = this.possible.descendantsOrSelf(owners);
    return below === "unknown" || below.some(hasKey);
  }

  private select(
    role: "selector" | "field",
    { expression, paths, location }: IdentityExpression,
    constraint: Constraint,
    context: readonly ElementDeclaration[],
  ): Nodes {
    const found = new Set<Declaration>();
    let deadEnd: DeadEnd | undefined;
    for (const path of paths) {
      const result = this.possible.select(path, context);
      if (result === "unknown") return result;
      if (isDeadEnd(result)) deadEnd ??= result;
      else for (const node of result) found.add(node);
    }
    if (deadEnd && found.size === 0) {
      const message = `the ${role} "${expression}" of ${describe(constraint)} can never match: ${explain(deadEnd)}`;
      this.diagnostics.warning(`${role}-never-matches`, message, location);
    }
    return [...found];
  }
}

function explain({ kind, test: { namespace, localName }, candidates }: DeadEnd): string {
  const name = namespace === undefined ? "" : ` "${expandedNameKey(namespace, localName ?? "*")}"`;
  const fault = `no ${kind}${name} can occur there`;
  if (localName === undefined) return fault;
  const namesake = candidates.find((candidate) => candidate.name === localName);
  if (namesake?.targetNamespace === "") return `${fault}; "${localName}" is in no namespace`;
  if (namesake) return `${fault}; "${localName}" needs a prefix for "${namesake.targetNamespace}"`;
  const closest = closestName(
    localName,
    candidates.map((candidate) => candidate.name),
  );
  return closest === undefined ? fault : `${fault}; did you mean "${closest}"?`;
}

function describe({ category, name }: Constraint): string {
  return `${category} "${name}"`;
}

function describeSpaces(spaces: ReadonlySet<string>): string {
  return [...spaces]
    .filter((space) => space !== EMPTY_LIST)
    .map((name) => `xs:${name}`)
    .join(" or ");
}
