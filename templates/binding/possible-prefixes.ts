/** The names that stand before a colon: text without a type may hold QNames. */
export function possiblePrefixes(text: string): string[] {
  const words = text.match(/[A-Za-z_\xc0-\uffff][\w.\xb7-\uffff-]*:?/g) ?? [];
  return words.filter((word) => word.endsWith(":")).map((word) => word.slice(0, -1));
}
