import type { Diagnostic } from "../../index.js";
import { printAnnotated, printIllFormed } from "../annotated-output.js";
import { ExitStatus, raiseExitStatus } from "../exit-status.js";
import { Progress } from "../progress.js";
import type { Reporter } from "../reporters/reporter.js";
import { displayName, DocumentInput, STANDARD_INPUT } from "./document-input.js";
import { FileValidator, type Job, type Outcome, unchecked } from "./file-validator.js";
import { SchemaChooser } from "./schema-chooser.js";
import { SchemaSets } from "./schema-sets.js";

export async function validateDocuments(
  job: Job,
  documents: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const validator = new FileValidator(job);
  if (!reportDiagnostics(await validator.prepare(), reporter)) return;
  await validator.checkDemands();
  const progress = new Progress(documents.length);
  // The line would run into what a person is typing.
  if (!(documents.includes(STANDARD_INPUT) && process.stdin.isTTY)) progress.start();
  try {
    for (const document of documents) {
      progress.nextFile(displayName(document));
      const outcome = await validator.validate(document, (read, size) =>
        progress.update(read, size),
      );
      reportOutcome(outcome, reporter);
    }
  } finally {
    progress.stop();
  }
  if (job.coverage) reporter.coverage(validator.coverage());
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

/** Whether they are free of errors. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[], reporter: Reporter): boolean {
  if (diagnostics.length > 0) reporter.diagnostics(diagnostics);
  const valid = diagnostics.every(({ severity }) => severity !== "error");
  if (!valid) raiseExitStatus(ExitStatus.invalidSchema);
  return valid;
}

function reportOutcome(outcome: Outcome, reporter: Reporter): void {
  reportDiagnostics(outcome.diagnostics, reporter);
  if (outcome.kind === "validated") {
    reporter.document(outcome.file, outcome.result, outcome.excerpts);
    if (!outcome.result.valid) raiseExitStatus(ExitStatus.invalidDocument);
  } else {
    reporter[outcome.kind](outcome.file, outcome.message);
    raiseExitStatus(outcome.status);
  }
}
