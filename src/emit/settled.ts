import type { Style } from "./prettier-settings.js";

const NAME = String.raw`[\w$]+`;
const TYPE = String.raw`(?:${NAME}(?:\[\])?|"[\w:.-]*")`;
const INTERFACE = new RegExp(
  String.raw`^(?:export interface ${NAME}(?: extends ${NAME}(?:, ${NAME})*)? \{\}?|\})$`,
);
const PROPERTY = new RegExp(String.raw`^(?:${NAME}|"\w*[:.@-][\w:.-]*")\??: ${TYPE};$`);
const ALIAS = new RegExp(`^export type ${NAME} = ${TYPE};$`);
const COMMENT = /^(?:\/\*\*(?:(?!\*\/).)*(?:\*\/)?|\*(?: .*|\/)?)$/;

/**
 * Most declarations consist of lines so simple that prettier would neither break nor join them.
 * Gives what it would make of such a statement, and `undefined` for any other.
 */
export function formatSettled(statement: string, style: Style): string | undefined {
  const lines: string[] = [];
  for (const line of statement.replace(/\{\s+\}$/, "{}").split("\n")) {
    const text = line.trim();
    // A comment's later lines stand one column further in than its first.
    const alignment = text.startsWith("*") ? " " : "";
    const depth = line.startsWith(`${alignment} `) ? style.tabWidth : 0;
    const indent = depth > 0 && style.useTabs ? "\t" : " ".repeat(depth);
    if (COMMENT.test(text)) {
      lines.push(indent + alignment + text);
      continue;
    }
    if (!(depth > 0 ? PROPERTY.test(text) : INTERFACE.test(text) || ALIAS.test(text)))
      return undefined;
    // One quoted name puts its siblings in quotes too.
    if (style.quoteProps === "consistent" && text.startsWith('"')) return undefined;
    const quoted = style.singleQuote ? text.replaceAll('"', "'") : text;
    const code = style.semi ? quoted : quoted.replace(/;$/, "");
    if (depth + code.length > style.printWidth) return undefined;
    lines.push(indent + code);
  }
  return lines.join("\n");
}
