import { commentText, js } from "./code.js";
import type { EnumerationArray } from "./types/enumerations.js";

export function emitEnumerationsFile(enumerations: readonly EnumerationArray[]): string[] {
  return enumerations.map(
    ({ name, subject, literals }) =>
      `/** The values of \`${commentText(subject)}\`. */\nexport const ${name} = ${js`${literals}`.text} as const;`,
  );
}
