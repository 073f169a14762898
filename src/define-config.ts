import type { CompileLimits } from "./model/limits.js";

/** Options that a module may set for itself, or take from the top of the configuration. */
export interface SharedConfig extends CompileLimits {
  /** "1.1" by default. */
  readonly xsdVersion?: "1.0" | "1.1" | undefined;
  /** An OASIS XML catalog, which maps locations and namespaces to local files. */
  readonly catalog?: string | undefined;
  /** Turns into warnings the faults that published schemas live with. */
  readonly lenient?: boolean | undefined;
  /** Prefixes and their namespaces. By default they come from the schema. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
  /** The type of integers that may pass 2^53; "bigint" by default. */
  readonly integer?: "bigint" | "number" | undefined;
  /** The type of decimals; "string" by default. */
  readonly decimal?: "string" | "number" | undefined;
  /** The folder of a runtime that modules share. By default, each has its own. */
  readonly runtime?: string | undefined;
  /** TypeScript (the default), or JavaScript with declarations. */
  readonly target?: "ts" | "js" | undefined;
  /** How relative imports end; "js" by default. */
  readonly importExtension?: "js" | "ts" | "none" | undefined;
}

/** A set of schema documents, and the module to generate from it. */
export interface ModuleConfig extends SharedConfig {
  /** The entry documents, which make one schema together. */
  readonly schemas: readonly string[];
  /** The module's folder. */
  readonly out: string;
  /** The only permitted document elements; what they cannot reach is left out. */
  readonly roots?: readonly string[] | undefined;
}

/** The default export of `xsdc.config.ts`. Its paths start from the folder of that file. */
export interface Config extends SharedConfig {
  readonly modules: readonly ModuleConfig[];
}

/** Returns `config`. It gives the editor the types to check and complete it with. */
export function defineConfig(config: Config): Config {
  return config;
}
