import type { CoverageEntry } from "../../coverage.js";
import { type Diagnostic, UnreadableFileError } from "../../index.js";
import { printAnnotated, printIllFormed } from "../annotated-output.js";
import { ExitStatus, raiseExitStatus } from "../exit-status.js";
import { Progress } from "../progress.js";
import type { Reporter } from "../reporters/reporter.js";
import { displayPath } from "../terminal-text.js";
import { validateInPool } from "../worker-pool.js";
import { displayName, DocumentInput, STANDARD_INPUT } from "./document-input.js";
import { FileValidator, type Job, type Outcome, unchecked } from "./file-validator.js";
import { SchemaChooser } from "./schema-chooser.js";
import { mergeCoverage, SchemaSets } from "./schema-sets.js";
import { planWork } from "./work-plan.js";

export async function validateDocuments(
  job: Job,
  documents: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const validator = new FileValidator(job);
  const diagnostics = await unlessUnreadable(validator.prepare(), reporter);
  if (diagnostics === undefined || !reportDiagnostics(diagnostics, reporter)) return;
  await validator.checkDemands();
  const progress = new Progress(documents.length);
  // The line would run into what a person is typing.
  if (!(documents.includes(STANDARD_INPUT) && process.stdin.isTTY)) progress.start();
  const report = outcomeReporter(reporter);
  const plan = planWork(documents, validator.schemaSize());
  let coverage: CoverageEntry[] = [];
  try {
    if (plan) {
      for await (const batch of validateInPool(job, validator, plan)) {
        for (const outcome of batch.outcomes) {
          progress.nextFile(outcome.file);
          report(outcome);
        }
        coverage = mergeCoverage([...coverage, ...batch.coverage]);
      }
    } else {
      for (const document of documents) {
        progress.nextFile(displayName(document));
        report(await validator.validate(document, (read, size) => progress.update(read, size)));
      }
      coverage = validator.coverage();
    }
  } finally {
    progress.stop();
  }
  if (job.coverage) reporter.coverage(coverage);
}

export async function annotateDocument(
  job: Job,
  document: string,
  fillDefaults: boolean | undefined,
  reporter: Reporter,
): Promise<void> {
  const sets = new SchemaSets(job);
  const chooser = new SchemaChooser(sets, job.settings);
  if (!reportDiagnostics(await chooser.prepare(job.sets), reporter)) return;
  const file = displayName(document);
  const input = new DocumentInput(document, !chooser.only);
  try {
    const found = await chooser.choose(input, file);
    reportDiagnostics(sets.takeDiagnostics(), reporter);
    if ("schema" in found) {
      const { options } = await sets.load(found.set, found.schema);
      await printAnnotated(found.schema, file, input.chunks(), { ...options, fillDefaults });
    } else if ("reason" in found) {
      reporter.unchecked(file, unchecked(file, found).message);
      raiseExitStatus(found.status);
    } else {
      printIllFormed(file, found.errors, input.reread());
      raiseExitStatus(ExitStatus.invalidDocument);
    }
  } finally {
    input.close();
  }
}

/** Undefined, after a report, if the work needs a schema or a catalog that cannot be read. */
export async function unlessUnreadable<Result>(
  work: Promise<Result>,
  reporter: Reporter,
): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof UnreadableFileError)) throw error;
    reporter.unreadableSchema(displayPath(error.uri), error.message);
    raiseExitStatus(ExitStatus.usage);
    return undefined;
  }
}

/** Whether they are free of errors. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[], reporter: Reporter): boolean {
  if (diagnostics.length > 0) reporter.diagnostics(diagnostics);
  const valid = diagnostics.every(({ severity }) => severity !== "error");
  if (!valid) raiseExitStatus(ExitStatus.invalidSchema);
  return valid;
}

/** Each thread compiles for itself the schemas that documents name, so their diagnostics may recur. */
function outcomeReporter(reporter: Reporter): (outcome: Outcome) => void {
  const reported = new Set<string>();
  return (outcome) => {
    const key = JSON.stringify(outcome.diagnostics);
    if (!reported.has(key)) reportDiagnostics(outcome.diagnostics, reporter);
    reported.add(key);
    reportVerdict(outcome, reporter);
  };
}

function reportVerdict(outcome: Outcome, reporter: Reporter): void {
  if (outcome.kind === "validated") {
    reporter.document(outcome.file, outcome.result, outcome.excerpts);
    if (!outcome.result.valid) raiseExitStatus(ExitStatus.invalidDocument);
  } else {
    reporter[outcome.kind](outcome.file, outcome.message);
    raiseExitStatus(outcome.status);
  }
}
