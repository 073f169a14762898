import { normalize } from "./white-space.js";

export function parseBoolean(text: string): boolean | undefined {
  const word = normalize(text, "collapse");
  if (word === "true" || word === "1") return true;
  return word === "false" || word === "0" ? false : undefined;
}
