import type { CoverageEntry } from "../../coverage.js";
import { type Diagnostic, OptionError, type ValidationResult } from "../../index.js";
import { ExitStatus } from "../exit-status.js";
import { isSystemError, systemErrorCause } from "../failures.js";
import { type Excerpts, findExcerpts } from "../frames/excerpts.js";
import { displayName, DocumentInput, type ProgressListener } from "./document-input.js";
import { type Refusal, SchemaChooser } from "./schema-chooser.js";
import { type CompileSettings, type Demands, type SchemaSet, SchemaSets } from "./schema-sets.js";

/** What holds for all the documents of a run. Like an `Outcome` it is plain data, which can cross threads. */
export interface Job extends Demands {
  /** From `--schema` or the configuration. */
  readonly sets: readonly SchemaSet[];
  /** For the schemas that documents name themselves. */
  readonly settings: CompileSettings;
  /** Whether the errors get frames. */
  readonly excerpts: boolean;
}

type Verdict =
  | { readonly kind: "validated"; readonly result: ValidationResult; readonly excerpts: Excerpts }
  | {
      readonly kind: "unreadable" | "unchecked";
      readonly message: string;
      readonly status: Refusal["status"];
    };

export type Outcome = Verdict & {
  readonly file: string;
  /** Those of a schema that this document was the first to name. */
  readonly diagnostics: readonly Diagnostic[];
};

/** Validates the files of a job, one at a time. It prints nothing. */
export class FileValidator {
  private readonly job: Job;
  private readonly sets: SchemaSets;
  private readonly chooser: SchemaChooser;

  constructor(job: Job) {
    this.job = job;
    this.sets = new SchemaSets(job);
    this.chooser = new SchemaChooser(this.sets, job.settings);
  }

  /** Compiles the job's sets. With an error among the diagnostics, `validate` must not be called. */
  prepare(): Promise<Diagnostic[]> {
    return this.chooser.prepare(this.job.sets);
  }

  /** With one set, throws if it lacks what the job demands. With several, that depends on the document. */
  async checkDemands(): Promise<void> {
    const { only } = this.chooser;
    if (only) await this.sets.load(only.set, only.schema);
  }

  async validate(operand: string, onProgress?: ProgressListener): Promise<Outcome> {
    const file = displayName(operand);
    let input: DocumentInput | undefined;
    let verdict: Verdict;
    try {
      input = new DocumentInput(operand, this.job.excerpts, onProgress);
      verdict = await this.judge(input, file);
    } catch (error) {
      verdict = failure(error, file);
    } finally {
      input?.close();
    }
    return { ...verdict, file, diagnostics: this.sets.takeDiagnostics() };
  }

  schemaSize(): number {
    return this.sets.size();
  }

  coverage(): CoverageEntry[] {
    return this.sets.coverage();
  }

  private async judge(input: DocumentInput, file: string): Promise<Verdict> {
    let found = await this.chooser.choose(input, file);
    if ("reason" in found) return unchecked(file, found);
    if ("schema" in found) {
      const { module, options } = await this.sets.load(found.set, found.schema);
      found = await module.validateStream(input.chunks(), options);
    }
    const framed = this.job.excerpts && found.errors.length > 0;
    const excerpts = framed ? findExcerpts(input.reread(), found.errors) : [];
    return { kind: "validated", result: found, excerpts };
  }
}

export function unchecked(
  file: string,
  { reason, status }: Refusal,
): Verdict & { message: string } {
  return { kind: "unchecked", message: `cannot validate "${file}": ${reason}`, status };
}

function failure(error: unknown, file: string): Verdict {
  const status = ExitStatus.usage;
  if (error instanceof OptionError) return unchecked(file, { reason: error.message, status });
  if (!isSystemError(error)) throw error;
  return {
    kind: "unreadable",
    message: `cannot read "${file}": ${systemErrorCause(error)}`,
    status,
  };
}
