import { API_FUNCTIONS, type ApiFunction, FURTHER_TYPES, SIGNATURE_TYPES } from "./api.js";
import { formatSource } from "./format.js";
import type { RuntimeImports } from "./imports.js";

function printFunction({
  name,
  takes = "tables",
  documentation,
  parameters,
  result,
}: ApiFunction): string {
  const names = parameters.map((parameter) => /\w+/.exec(parameter)![0]);
  return `/** ${documentation} */
    export function ${name}(${parameters.join(", ")}): ${result} {
      return $${name}(${takes}, ${names.join(", ")});
    }\n`;
}

export function emitIndexFile(imports: RuntimeImports): Promise<string> {
  return formatSource(`\
    ${imports.statements(
      "import",
      API_FUNCTIONS.map(({ name }) => `${name} as $${name}`),
    )}\
    ${imports.statements("import type", [...SIGNATURE_TYPES, "ValidationOptions as $ValidationOptions"])}\
    import { ${[...new Set(API_FUNCTIONS.map(({ takes = "tables" }) => takes))].sort().join(", ")} } from "./tables.js";
    import type { Root } from "./types.js";

    export type * from "./types.js";
    ${imports.statements("export type", FURTHER_TYPES)}\
    export type { ${SIGNATURE_TYPES.join(", ")} };

    /** The elements that a document may start with. */
    export type RootName = Root["name"];

    export type ValidationOptions = $ValidationOptions<RootName | \`{\${string}}\${string}\`>;

    ${API_FUNCTIONS.map(printFunction).join("\n")}`);
}
