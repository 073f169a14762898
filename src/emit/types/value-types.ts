import type { ValuePlan } from "../../binding/plan.js";
import { nearestBuiltIn } from "../../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../../model/components.js";
import { documentationOf, safeText } from "./documentation.js";
import { arrayOf, literalType, unionOf } from "./syntax.js";
import type { TypesFile } from "./types-file.js";

const LONGEST_PATTERN = 80;

/** The type of a simple value, by its name if it has one. */
export function valueType(plan: ValuePlan, file: TypesFile): string {
  const name = file.planner.value(plan.type) === plan ? file.names.of(plan.type) : undefined;
  return name ?? valueDefinition(plan, file);
}

export function valueDefinition(plan: ValuePlan, file: TypesFile): string {
  return unionOf(alternatives(plan, file));
}

function alternatives(plan: ValuePlan, file: TypesFile): string[] {
  if (plan.enumeration !== undefined) return plan.enumeration.literals.map(literalType);
  switch (plan.kind) {
    case "bytes":
      return ["Uint8Array"];
    case "qname":
      return [file.import("QName")];
    case "list":
      return [arrayOf(valueType(plan.item, file))];
    case "union":
      return plan.members.flatMap((member) =>
        member.type.name === undefined ? alternatives(member, file) : valueType(member, file),
      );
    default:
      return [plan.kind];
  }
}

/** The type's documentation, and its facets or its documented values, which hovering then shows. */
export function valueDocumentation({ type, enumeration }: ValuePlan): string[] {
  const values = (enumeration?.facet.value ?? []).flatMap((value, index) => {
    const text = documentationOf(value).join(" ").replaceAll("\n", " ");
    const literal = safeText(literalType(enumeration!.literals[index]!));
    return text === "" ? [] : [`- ${literal}: ${text}`];
  });
  const details = enumeration === undefined ? facetSummary(type) : values.join("\n");
  return [...documentationOf(type), ...(details === "" ? [] : [details])];
}

/** What `string` or `number` does not tell: the built-in type, and the facets added to it. */
function facetSummary(type: SimpleTypeDefinition): string {
  const builtIn = nearestBuiltIn(type);
  if (builtIn === type || type.variety !== "atomic") return "";
  const facets = type.facets
    .filter((facet) => !builtIn.facets.includes(facet))
    .flatMap(({ kind, value }) => {
      if (kind === "enumeration" || kind === "whiteSpace" || kind === "preprocess") return [];
      if (typeof value !== "object") return `${kind} ${value}`;
      if (kind === "assertion") return value.map(({ test }) => `assertion \`${test.expression}\``);
      if (kind !== "pattern") return `${kind} ${value.lexicalForm}`;
      const source = value.map(({ lexicalForm }) => lexicalForm).join("|");
      return source.length > LONGEST_PATTERN ? "a pattern" : `pattern \`${source}\``;
    });
  const name = `\`xs:${builtIn.name}\``;
  return safeText(facets.length === 0 ? `${name}.` : `${name} with ${facets.join(", ")}.`);
}
