import { parameterKey, type SchemaParameter } from "../model/assertions.js";
import { parameterType } from "../xpath/parameter-type.js";
import { classOfAtomicType } from "../xpath/static-type.js";
import { stringLiteral } from "./code.js";
import { safeText } from "./types/documentation.js";

const VALUE_TYPES: Readonly<Record<string, string>> = {
  anyAtomicType: "string | number | bigint | boolean",
  boolean: "boolean",
  decimal: "number | bigint | string",
  double: "number",
  float: "number",
};

function printProperty(parameter: SchemaParameter): string {
  const { as, select } = parameter;
  const { itemType, occurrence } = parameterType(as);
  const isInteger = classOfAtomicType(itemType) === "numeric";
  const item = VALUE_TYPES[itemType] ?? (isInteger ? "number | bigint" : "string");
  const sequence = { "": "", "?": " | readonly []", "*": ` | readonly (${item})[]` };
  const type = item + sequence[occurrence === "+" ? "*" : occurrence];
  const isRequired = select === undefined && (occurrence === "" || occurrence === "+");
  const remark = select ? ` The default is \`${select.expression}\`.` : "";
  const name = stringLiteral(parameterKey(parameter));
  return `/** ${safeText(`\`${as.expression}\`.${remark}`)} */
    readonly ${name}${isRequired ? `: ${type}` : `?: ${type} | undefined`};`;
}

/** An alias, since an interface would not fit the runtime's index signature. */
export function printParameterTypes(parameters: readonly SchemaParameter[]): string {
  return `/** The values of the schema's \`saxon:param\` declarations. */
    export type SchemaParams = {
      ${parameters.map(printProperty).join("\n")}
    };

    type $WithParams<Options> = Omit<Options, "params"> & { readonly params?: SchemaParams | undefined };
  `;
}
