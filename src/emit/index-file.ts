import type { SchemaParameter } from "../model/assertions.js";
import {
  API_CLASSES,
  API_FUNCTIONS,
  type ApiFunction,
  FURTHER_TYPES,
  SIGNATURE_TYPES,
} from "./api.js";
import type { RuntimeImports } from "./imports.js";
import { printParameterTypes } from "./parameter-types.js";

const PATH_TYPES = ["RecordAt", "RecordPath", "RootAround"];

function printFunction(api: ApiFunction): string {
  const { name, takes, documentation, typeParameter, parameters, result, narrows } = api;
  const comment =
    documentation.length === 1
      ? `/** ${documentation[0]!} */`
      : ["/**", ...documentation.map((line) => ` * ${line}`), " */"].join("\n");
  const generic = typeParameter === undefined ? "" : `<${typeParameter}>`;
  const names = parameters.map((parameter) => /\w+/.exec(parameter)![0]);
  const signature = `export function ${name}${generic}(${parameters.join(", ")}): ${result}`;
  const overloads =
    api.resultForRoot === undefined
      ? ""
      : `export function ${name}<Name extends RootOption>(
          ${parameters[0]!}, options: ParseOptions & { root: Name }): ${api.resultForRoot};
        ${signature};\n`;
  return `${comment}
    ${overloads}${signature} {
      return $${name}(${takes}, ${names.join(", ")})${narrows ? ` as ${result}` : ""};
    }\n`;
}

export function emitIndexFile(
  imports: RuntimeImports,
  hasEnumerations: boolean,
  typeNames: string,
  parameters: readonly SchemaParameter[] | undefined,
): string {
  const functions = API_FUNCTIONS.map(({ name }) => `${name} as $${name}`);
  const types = [
    ...SIGNATURE_TYPES,
    "NodeNamed",
    "SerializeOptions as $SerializeOptions",
    "ValueOptions as $ValueOptions",
    "ValidationOptions as $ValidationOptions",
  ];
  const withParams = (options: string): string =>
    parameters ? `$WithParams<${options}>` : options;
  return `\
    ${imports.statements("import", functions)}\
    ${imports.statements("import type", types)}\
    import type { ${PATH_TYPES.join(", ")} } from ${imports.sibling("paths.ts")};
    import { binding, components, particles, tables } from ${imports.sibling("tables.ts")};
    import type { AnyElement, Root } from ${imports.sibling("types.ts")};

    ${hasEnumerations ? `export * from ${imports.sibling("enumerations.ts")};` : ""}
    export type * from ${imports.sibling("types.ts")};
    ${imports.statements("export", API_CLASSES)}\
    ${imports.statements("export type", FURTHER_TYPES)}\
    export type { ${[...SIGNATURE_TYPES, ...PATH_TYPES].sort().join(", ")} };

    /** The elements that a document may start with. */
    export type RootName = Root["name"];

    /** A root's name, or the same as \`{uri}name\`. */
    export type RootOption = RootName | \`{\${string}}\${string}\`;

    /** A document with this root element. */
    export type RootNamed<Name extends RootOption> = NodeNamed<Root, Name>;

    ${parameters ? printParameterTypes(parameters) : ""}
    export type ValidationOptions = ${withParams("$ValidationOptions<RootOption, GlobalTypeName | `{${string}}${string}`>")};
    export type ParseOptions = Omit<ValidationOptions, "mode" | "type">;
    export type SerializeOptions = ${withParams("$SerializeOptions")};
    export type ValueOptions = ${withParams("$ValueOptions")};

    ${API_FUNCTIONS.map(printFunction).join("\n")}
    ${typeNames}`;
}
