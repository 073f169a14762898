import { js } from "./code.js";
import type { RuntimeImports } from "./imports.js";
import { type EmittedTables, symbolsOf } from "./tables.js";

export function emitTablesFile(emitted: EmittedTables, imports: RuntimeImports): string[] {
  const binding = emitted.emitBinding();
  const listeners = emitted.listeners();
  const head =
    imports.statements("import", [...symbolsOf(emitted), ...binding.symbols]) +
    imports.statements("import type", [
      "BindingTables",
      "ComponentTables",
      "ParticleTables",
      "SchemaTables",
    ]);
  return [
    head,
    ...emitted.declarations.map(({ text }) => text),
    // One row to a line reads, and compares, better than what a formatter makes of them.
    `// prettier-ignore\nexport const tables: SchemaTables = ${emitted.tables.text};\n`,
    `// prettier-ignore\nexport const binding: BindingTables = ${binding.text};\n`,
    `// prettier-ignore\nexport const components: ComponentTables = ${listeners.components().text};\n`,
    `// prettier-ignore\nexport const particles: ParticleTables = ${listeners.particles(js`components`).text};\n`,
  ];
}
