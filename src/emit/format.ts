/** Prettier's time grows with the square of the comments in a text, so long texts go in pieces. */
const BATCH_LENGTH = 8_000;

/** Formats a short TypeScript file. */
export async function formatSource(text: string): Promise<string> {
  // The standalone build reads no configuration, so the output is the same on every machine.
  const [prettier, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return prettier.format(text, {
    parser: "babel-ts",
    plugins: [babel.default, estree.default],
    printWidth: 100,
  });
}

/** Formats any number of top-level statements in linear time, with a blank line between them. */
export async function formatStatements(statements: Iterable<string>): Promise<string> {
  const formatted: string[] = [];
  let batch = "";
  for (const statement of statements) {
    batch += `${statement.trimEnd()}\n\n`;
    if (batch.length < BATCH_LENGTH) continue;
    formatted.push(await formatSource(batch));
    batch = "";
  }
  if (batch !== "") formatted.push(await formatSource(batch));
  return formatted.join("\n");
}
