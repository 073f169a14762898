import fs from "node:fs";
import path from "node:path";
import { compile, load, SchemaError, type GeneratedModule } from "xsdc";
import { caseId, compileOptions, documentId, verdictIds } from "./cases.js";
import type { ConformanceCase, SchemaCase, XmlCase } from "./cases.js";
import { judgeRoundTrips, judgeXmlRoundTrip } from "./laws/judge-round-trips.js";
import { judgeTraces } from "./laws/judge-traces.js";
import { describeErrors, documentFault, type Failure } from "./verdicts.js";

/** The wrong verdicts and failed round trips of one case. Rejects if xsdc crashes. */
export function judge(testCase: ConformanceCase): Promise<Failure[]> {
  return "schemas" in testCase ? judgeSchema(testCase) : judgeXml(testCase);
}

async function judgeSchema(testCase: SchemaCase): Promise<Failure[]> {
  const { folder } = testCase;
  const options = compileOptions(testCase);
  const { schemas } = options;
  let schema;
  try {
    schema = await compile(options);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    if (!testCase.schemaValid) return [];
    const { code } = error.diagnostics.find(({ severity }) => severity === "error")!;
    const summary = `a valid schema was rejected (${code})`;
    return verdictIds(testCase).map((id) => ({ id, summary, details: error.message.split("\n") }));
  }
  if (!testCase.schemaValid) {
    return [{ id: caseId(testCase), summary: "an invalid schema was accepted", details: schemas }];
  }

  const module = await load(schema);
  const failures = testCase.documents.flatMap((document) => {
    const file = path.join(folder, document.path);
    const result = module.validate(fs.readFileSync(file));
    const summary = documentFault(document, result);
    if (!summary) return [];
    const details = [...schemas, file, ...describeErrors(result)];
    return { id: documentId(testCase, document), summary, details };
  });
  const accepted = testCase.documents.filter(
    (document) =>
      document.valid && !failures.some(({ id }) => id === documentId(testCase, document)),
  );
  // A model that changes makes the verdict on its schema wrong. The check loads a second compiler.
  const difference =
    testCase.suite.startsWith("real") &&
    (await (await import("./laws/exported-model.js")).exportDifference(options));
  if (difference) {
    const summary = "the exported model differs from the schema";
    failures.push({ id: caseId(testCase), summary, details: [difference] });
  }
  return [
    ...failures,
    ...judgeRoundTrips(testCase, accepted, schema, module),
    ...judgeTraces(testCase, accepted, schema, module),
  ];
}

/** Well-formedness does not depend on the schema, so all XML cases share one. */
let anyModule: GeneratedModule | undefined;

async function judgeXml(testCase: XmlCase): Promise<Failure[]> {
  const content = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="doc"/></schema>`;
  anyModule ??= await load(await compile({ schemas: [{ uri: "file:///any.xsd", content }] }));

  const file = path.join(testCase.folder, testCase.path);
  const result = anyModule.validate(fs.readFileSync(file));
  const fault = result.errors.find(({ code }) => code.startsWith("xml-"));
  if (testCase.wellFormed === !fault) return fault ? [] : judgeXmlRoundTrip(testCase);
  const summary = fault
    ? `a well-formed document was rejected (${fault.code})`
    : "an ill-formed document was accepted";
  return [{ id: caseId(testCase), summary, details: [file, ...describeErrors(result)] }];
}
