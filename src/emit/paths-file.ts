import type { ValuePlan } from "../binding/plan.js";
import type { ElementDeclaration } from "../model/components.js";
import { stringLiteral } from "./code.js";
import type { RuntimeImports } from "./imports.js";
import { unionOf } from "./types/syntax.js";
import type { TypesFile } from "./types/types-file.js";

/** The fields of `PathHints` in templates/api/path-types.ts. */
function findHints({ declaredTypes, planner }: TypesFile): Record<string, Set<string>> {
  // The properties of a `QName` are no elements either.
  const attributes = new Set(["namespace", "localName"]);
  const groups = new Set<string>();
  const lists = new Set<string>();
  const elements = new Set<string>();

  function mayBeList(element: ElementDeclaration): boolean {
    const plan = planner.element(element);
    if (plan.kind !== "complex") return plan.kind === "simple" && holdsList(plan.value);
    return plan.variants.some((variant) => {
      const content = variant.tag === undefined ? planner.variant(variant) : undefined;
      return content?.kind === "plain" && holdsList(content.value);
    });
  }

  for (const { type } of declaredTypes) {
    const plan = type.kind === "complexType" ? planner.complexType(type) : undefined;
    for (const property of plan?.kind === "object" ? plan.properties : []) {
      const { name } = property;
      if (property.kind === "attribute" && !name.startsWith("@")) attributes.add(name);
      if (property.kind === "nodes" && property.role === "substitution") groups.add(name);
      if (property.kind !== "element") continue;
      elements.add(name);
      if (!property.array && property.declarations.some(mayBeList)) lists.add(name);
    }
  }
  for (const name of [...elements, ...groups]) attributes.delete(name);
  return { attributes, groups, lists };
}

function holdsList(plan: ValuePlan): boolean {
  return plan.kind === "list" || (plan.kind === "union" && plan.members.some(holdsList));
}

/** The types that check the paths of `parseEach` and `serializeEach`. */
export function emitPathsFile(file: TypesFile, imports: RuntimeImports): string {
  const hints = Object.entries(findHints(file)).map(
    ([field, names]) => `${field}: ${unionOf([...names].sort().map(stringLiteral))};`,
  );
  return `\
    ${imports.statements("import type", ["CheckedPath", "ValueAround", "ValueAt"])}\
    import type { Root } from ${imports.sibling("types.ts")};

    /** Names whose role the types do not show. */
    interface Hints { ${hints.join("\n")} }

    /** \`Path\` if it leads to an element, else the paths that come nearest. */
    export type RecordPath<Path extends string> = CheckedPath<Root, Path, Hints>;

    /** The value of the element at a path. */
    export type RecordAt<Path extends string> = ValueAt<Root, Path, Hints>;

    /** A document without the elements at a path. Where an ancestor of theirs repeats, it has one item. */
    export type RootAround<Path extends string> = ValueAround<Root, Path, Hints>;`;
}
