/** The names that stand before a colon, as in a QName or `p:*`, but not in `note: x` or `http://x`. */
export function possiblePrefixes(text: string): string[] {
  // Most colons in text are those of URLs and of prose.
  if (!/:[^\s/]/.test(text)) return [];
  const words =
    text.match(/[A-Za-z_\xc0-\uffff][\w.\xb7-\uffff-]*(?::(?=[^\s/]))?/g) ?? [];
  return words
    .filter((word) => word.endsWith(":"))
    .map((word) => word.slice(0, -1));
}
