/** A document may nest deeper than the call stack reaches. */
const MAX_DEPTH = 100;
const INLINE_WIDTH = 60;

/** Writes a parsed value as JavaScript. JSON has no bigint, bytes, NaN or infinity. */
export function formatValue(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(", ")}])`;
  if (depth === MAX_DEPTH) return "… nested too deeply to show";

  const isArray = Array.isArray(value);
  const members = Object.entries(value).map(
    ([key, member]) => (isArray ? "" : `${formatKey(key)}: `) + formatValue(member, depth + 1),
  );
  const [open, close] = isArray ? "[]" : "{}";
  if (members.length === 0) return `${open}${close}`;
  const indent = "  ".repeat(depth);
  const width = members.reduce((sum, member) => sum + member.length + 2, indent.length);
  if (width <= INLINE_WIDTH && !members.some((member) => member.includes("\n")))
    return isArray ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
  return `${open}\n${members.map((member) => `${indent}  ${member},\n`).join("")}${indent}${close}`;
}

function formatKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
