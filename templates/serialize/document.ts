import { capacityFault, DEFAULT_LIMITS } from "../engine/limits.js";
import { noParameters } from "../engine/parameters.js";
import type { SchemaTables } from "../engine/tables.js";
import { Refusal } from "../markup/refusal.js";
import { Scope } from "../markup/scope.js";
import { DocumentReader } from "../scanner/document-reader.js";
import { XmlSerializationError } from "./errors.js";
import type { Layouts } from "./layouts.js";
import type { Settings } from "./options.js";
import { PrefixChoice } from "./prefixes.js";
import { Report } from "./report.js";
import { writeEntry } from "./walk.js";
import { Writer } from "./writer.js";

/** Writes a root node, a second time if the first choice of prefixes would capture some text. */
export function writeRoot(
  layouts: Layouts,
  settings: Settings,
  root: unknown,
  manner: "quick" | "traced" | "stream",
): Writer {
  function attempt(avoided: Iterable<string>): Writer {
    const scope = new Scope(
      new PrefixChoice(
        layouts.binding.schema.names,
        settings.prefixes,
        avoided,
      ),
      settings.xmlVersion === "1.1",
    );
    const bind = layouts.binding.schema.tables.parameters ?? noParameters;
    scope.limits = settings.limits;
    scope.parameters = bind(settings.params, scope);
    const report =
      manner === "quick" ? undefined : new Report(layouts, settings.maxErrors);
    const writer = new Writer(layouts, settings, scope, report);
    writer.expectsRecords = manner === "stream";
    writeEntry(writer, layouts.document, root, 0);
    return writer;
  }
  const writer = attempt([]);
  return writer.scope.captures() ? attempt(writer.scope.unbound) : writer;
}

/** What comes before the writer's text, and what after. */
export function surroundings({
  settings,
  rootTag,
  scope,
}: Writer): [before: string, after: string] {
  const lineEnd = settings.indent === "" ? "" : "\n";
  const declaration = settings.declaration
    ? `<?xml version="${settings.xmlVersion}" encoding="UTF-8"?>${lineEnd}`
    : "";
  return [declaration + rootTag + scope.sharedDeclarations(), lineEnd];
}

/** Undefined if the writer refuses any of the value. */
export function unlessRefused<Result>(write: () => Result): Result | undefined {
  try {
    return write();
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** Turns JavaScript's refusal of a text that is too long into an error of the value. */
export function withinCapacity<Result>(write: () => Result): Result {
  try {
    return write();
  } catch (thrown) {
    const fault = capacityFault(thrown);
    if (fault === undefined) throw thrown;
    throw new XmlSerializationError([
      { code: fault.code, message: fault.message, path: [] },
    ]);
  }
}

/** Whether the text is valid, and has no default, nor a type that hangs on prefixes, to look into. */
function isPlainlyValid(
  tables: SchemaTables,
  text: string,
  { limits, params }: Settings,
): boolean {
  const options = { maxErrors: 0, params };
  // Checking every limit again would cost as much as a short document.
  const reader = new DocumentReader(
    tables,
    limits === DEFAULT_LIMITS ? options : { ...limits, ...options },
  );
  let doubts = 0;
  reader.assessment.onDefault = reader.assessment.onSelection = () => doubts++;
  return reader.end(text).valid && doubts === 0;
}

export function writeDocument(
  layouts: Layouts,
  settings: Settings,
  root: unknown,
): string {
  const { tables } = layouts.binding.schema;
  const textOf = (writer: Writer): string => {
    const [before, after] = surroundings(writer);
    return before + writer.take() + after;
  };
  const quick = unlessRefused(() =>
    textOf(writeRoot(layouts, settings, root, "quick")),
  );
  if (quick !== undefined && isPlainlyValid(tables, quick, settings))
    return quick;

  const writer = writeRoot(layouts, settings, root, "traced");
  const report = writer.report!;
  const text = textOf(writer);
  if (writer.rootTag !== "") {
    const reader = new DocumentReader(tables, {
      ...settings.limits,
      params: settings.params,
    });
    report.listenTo(reader.assessment);
    reader.end(text);
  }
  if (report.failed) throw report.toError();
  return text;
}
