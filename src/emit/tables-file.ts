import { js } from "./code.js";
import type { SourceFile } from "./format.js";
import type { RuntimeImports } from "./imports.js";
import { type EmittedTables, symbolsOf } from "./tables.js";

export function emitTablesFile(emitted: EmittedTables, imports: RuntimeImports): SourceFile {
  const binding = emitted.emitBinding();
  const listeners = emitted.listeners();
  const exports = [
    { name: "tables", type: "SchemaTables", value: emitted.tables },
    { name: "binding", type: "BindingTables", value: binding },
    { name: "components", type: "ComponentTables", value: listeners.components() },
    { name: "particles", type: "ParticleTables", value: listeners.particles(js`components`) },
  ];
  const valueImports = imports.statements("import", [...symbolsOf(emitted), ...binding.symbols]);
  const typeImports = imports.statements(
    "import type",
    exports.map(({ type }) => type),
  );
  const statements = (isTyped: boolean): string[] => [
    ...emitted.declarations.map(({ text }) => text),
    // One row to a line reads, and compares, better than what a formatter makes of them.
    ...exports.map(
      ({ name, type, value }) =>
        `// prettier-ignore\nexport const ${name}${isTyped ? `: ${type}` : ""} = ${value.text};\n`,
    ),
  ];
  const declared = exports.map(({ name, type }) => `export declare const ${name}: ${type};`);
  return {
    path: "tables.ts",
    blocks: [valueImports + typeImports, ...statements(true)],
    split: { code: [valueImports, ...statements(false)], declarations: [typeImports, ...declared] },
  };
}
