import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { compile, generate } from "../../src/index.js";
import { schemaDocument } from "./schemas.js";

export interface TypeCase {
  /** The body of a schema without a namespace, or the bodies of several by their namespaces. */
  schema: string | Record<string, string>;
  options?: Parameters<typeof generate>[1];
  /** Each is `Type = value`, where the generated types may also be named as `T.Type`. */
  accepts: string[];
  refuses?: string[];
}

/** Generates a case's files. In its documents, the namespace `urn:a` has the prefix `a`. */
export async function generateCase({ schema, options }: Pick<TypeCase, "schema" | "options">) {
  const bodies = Object.entries(typeof schema === "string" ? { "": schema } : schema);
  const schemas = bodies.map(([namespace, body], index) => {
    const others = bodies.filter(([other]) => other !== namespace);
    const imports = others.map(([other]) => `<xs:import namespace="${other}"/>`).join("");
    const bindings = bodies.map(([name]) => `xmlns:${name.slice(4)}="${name}"`).join(" ");
    const attributes = `targetNamespace="${namespace}" elementFormDefault="qualified" ${bindings}`;
    const content = schemaDocument(imports + body, namespace === "" ? "" : attributes);
    return { uri: `file:///schemas/${index}.xsd`, content };
  });
  return generate(await compile({ schemas }), options);
}

/** Checks all cases in one program, and returns for each where the compiler disagrees with it. */
export async function checkTypeCases(cases: TypeCase[]) {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), "xsdc-types-"));
  try {
    const entries = await Promise.all(
      cases.map((one, index) => writeCase(one, path.join(folder, String(index)))),
    );
    const program = ts.createProgram(entries, {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ["lib.es2022.d.ts"],
      types: [],
    });
    return cases.map((one, index) => disagreements(one, program, entries[index]!));
  } finally {
    await fs.rm(folder, { recursive: true });
  }
}

/** The values start on the second line, one a line. */
async function writeCase(typeCase: TypeCase, folder: string) {
  for (const file of await generateCase(typeCase)) {
    await fs.mkdir(path.dirname(path.join(folder, file.path)), { recursive: true });
    await fs.writeFile(path.join(folder, file.path), file.text);
  }
  const lines = [...typeCase.accepts, ...(typeCase.refuses ?? [])].map(
    (line, index) => `export const value${index}: T.${line.replace(/\s*\n\s*/g, " ")};`,
  );
  const entry = path.join(folder, "values.ts");
  await fs.writeFile(entry, [`import type * as T from "./types.js";`, ...lines].join("\n"));
  return entry;
}

/** Not assignable, a property missing or unknown: anything else is a mistake in the case. */
const REFUSALS = new Set([2322, 2353, 2375, 2412, 2559, 2561, 2739, 2740, 2741, 2820]);

function disagreements({ accepts, refuses = [] }: TypeCase, program: ts.Program, entry: string) {
  const faultsOf = (file: string) => {
    const source = program.getSourceFile(file)!;
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ code, start, messageText }) => ({
      code,
      index: source.getLineAndCharacterOfPosition(start!).line - 1,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  };
  const lines = [...accepts, ...refuses];
  const faults = faultsOf(entry);
  return [
    ...faultsOf(path.join(path.dirname(entry), "types.ts")).map(({ message }) => message),
    ...faults
      .filter(({ index, code }) => index < accepts.length || !REFUSALS.has(code))
      .map(({ index, code, message }) => `${lines[index]}: TS${code} ${message}`),
    ...refuses
      .filter((_, at) => !faults.some(({ index }) => index === accepts.length + at))
      .map((line) => `${line}: accepted`),
  ];
}
