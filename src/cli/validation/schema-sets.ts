import type { LimitOptions } from "../../../templates/engine/limits.js";
import { Coverage, type CoverageEntry } from "../../coverage.js";
import type { ModuleConfig } from "../../define-config.js";
import {
  type Diagnostic,
  type GeneratedModule,
  load,
  OptionError,
  type Schema,
  type ValidationOptions,
} from "../../index.js";
import { type LimitName, limitsOf } from "../../model/limits.js";
import { readParams } from "../../parameter-assignments.js";
import { compileSchemas } from "../compile-schemas.js";

export type CompileSettings = Pick<ModuleConfig, "xsdVersion" | "catalog" | "lenient" | LimitName>;

/** Schema documents that make one schema together. */
export type SchemaSet = CompileSettings & Pick<ModuleConfig, "schemas" | "roots" | "prefixes">;

/** What the flags ask of every document. */
export interface Demands extends Pick<ValidationOptions, "mode" | "root" | "type"> {
  /** Each as `name=value`. */
  readonly params: readonly string[];
  readonly coverage: boolean;
  readonly limits?: LimitOptions;
}

export interface LoadedSet {
  readonly module: GeneratedModule;
  readonly options: ValidationOptions;
  readonly coverage: Coverage | undefined;
}

/** Compiles and loads each distinct set once, when it is first needed. */
export class SchemaSets {
  private readonly demands: Demands;
  private readonly schemas = new Map<string, Schema | undefined>();
  private readonly loaded = new Map<string, LoadedSet>();
  private diagnostics: Diagnostic[] = [];

  constructor(demands: Demands) {
    this.demands = demands;
  }

  /** Undefined for an invalid schema. */
  async compile(set: SchemaSet): Promise<Schema | undefined> {
    const { schemas, xsdVersion, catalog, lenient } = set;
    const options = { schemas, xsdVersion, catalog, lenient, ...limitsOf(set) };
    const key = JSON.stringify(options);
    if (this.schemas.has(key)) return this.schemas.get(key);
    const { schema, diagnostics } = await compileSchemas(options);
    this.diagnostics = this.diagnostics.concat(diagnostics);
    this.schemas.set(key, schema);
    return schema;
  }

  /** Throws an `OptionError` if the demands name a root, a type or a parameter that the schema lacks. */
  async load(set: SchemaSet, schema: Schema): Promise<LoadedSet> {
    const key = JSON.stringify(set);
    const known = this.loaded.get(key);
    if (known) return known;
    const module = await load(schema, { roots: set.roots, prefixes: set.prefixes });
    const { mode, root, type } = this.demands;
    const modes = { mode, root, type, params: readParams(this.demands.params, module) };
    try {
      module.createEventValidator(modes);
    } catch (cause) {
      throw cause instanceof RangeError ? new OptionError(cause.message, { cause }) : cause;
    }
    const coverage = this.demands.coverage ? new Coverage(schema, module) : undefined;
    const listeners = coverage && [coverage.listener];
    const loaded = { module, options: { ...modes, ...this.demands.limits, listeners }, coverage };
    this.loaded.set(key, loaded);
    return loaded;
  }

  /** Those that have come up since the last call. */
  takeDiagnostics(): Diagnostic[] {
    return this.diagnostics.splice(0);
  }

  /** The number of global elements and types that have been compiled. */
  size(): number {
    let size = 0;
    for (const schema of this.schemas.values())
      if (schema) size += schema.elementDeclarations.length + schema.typeDefinitions.length;
    return size;
  }

  coverage(): CoverageEntry[] {
    return mergeCoverage(
      [...this.loaded.values()].flatMap(({ coverage }) => coverage?.entries() ?? []),
    );
  }
}

/** Lists each component once, where it first appears, with all its uses. */
export function mergeCoverage(entries: readonly CoverageEntry[]): CoverageEntry[] {
  const merged = new Map<string, CoverageEntry>();
  for (const entry of entries) {
    const key = JSON.stringify({ ...entry, uses: 0 });
    merged.set(key, { ...entry, uses: entry.uses + (merged.get(key)?.uses ?? 0) });
  }
  return [...merged.values()];
}
