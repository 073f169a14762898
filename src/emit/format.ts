const PRINT_WIDTH = 100;

/** Prettier's time grows faster than the length of a text, so long texts go in pieces. */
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
    printWidth: PRINT_WIDTH,
  });
}

/** Formats any number of top-level statements in linear time, with a blank line between them. */
export async function formatStatements(statements: readonly string[]): Promise<string> {
  const formatted = statements.map((statement) => statement.trim());
  for (const batch of batchesToFormat(formatted)) {
    const text = await formatSource(batch.map((index) => formatted[index]!).join(SEPARATOR));
    for (const [at, piece] of text.split(SEPARATOR).entries()) formatted[batch[at]!] = piece.trim();
  }
  return `${formatted.join("\n\n")}\n`;
}

const SEPARATOR = "\n$nextStatement;\n";

/** The indexes of the statements that prettier might change. */
function* batchesToFormat(statements: readonly string[]): Generator<number[]> {
  let batch: number[] = [];
  let length = 0;
  for (const [index, statement] of statements.entries()) {
    if (statement.split("\n").every(isSettled)) continue;
    batch.push(index);
    length += statement.length;
    if (length < BATCH_LENGTH) continue;
    yield batch;
    batch = [];
    length = 0;
  }
  if (batch.length > 0) yield batch;
}

const NAME = String.raw`[\w$]+`;
const TYPE = String.raw`(?:${NAME}(?:\[\])?|"[\w:.-]*")`;
const SETTLED_LINES = [
  String.raw`export interface ${NAME}(?: extends ${NAME}(?:, ${NAME})*)? \{\}?`,
  String.raw`  (?:${NAME}|"\w*[:.@-][\w:.-]*")\??: ${TYPE};`,
  String.raw`\}`,
  `export type ${NAME} = ${TYPE};`,
  `(?:  )?${NAME};`,
];
const SETTLED_LINE = new RegExp(`^(?:${SETTLED_LINES.join("|")})$`);

/** Most declarations consist of lines so simple that prettier would leave them as they are. */
function isSettled(line: string): boolean {
  return line.length <= PRINT_WIDTH && SETTLED_LINE.test(line);
}
