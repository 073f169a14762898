import fs from "node:fs";
import path from "node:path";
import { compile, load, type GeneratedModule, type Schema } from "xsdc";
import { schemaDocument } from "../../support/schemas.js";
import { caseId, documentId, roundTripId } from "../cases.js";
import type { DocumentCase, SchemaCase, XmlCase } from "../cases.js";
import type { Failure, Fault } from "../verdicts.js";
import { readDocument } from "./comparison.js";
import { roundTripper } from "./round-trip.js";
import { xmllintComplaints } from "./xmllint.js";

/** The failed round trips among a case's valid documents. */
export function judgeRoundTrips(
  testCase: SchemaCase,
  documents: DocumentCase[],
  schema: Schema,
  module: GeneratedModule,
): Failure[] {
  if (documents.length === 0) return [];
  const roundTrip = roundTripper(schema, module);
  const fileOf = (document: DocumentCase) => path.join(testCase.folder, document.path);
  const faults = new Map<DocumentCase, Fault>();
  const outputs: { document: DocumentCase; text: string }[] = [];
  for (const document of documents) {
    const outcome = roundTrip(fs.readFileSync(fileOf(document)));
    if ("fault" in outcome) faults.set(document, outcome.fault);
    else outputs.push(...outcome.written.map((text) => ({ document, text })));
  }

  if (testCase.suite === "real-1.0" && outputs.length > 0) {
    const texts = outputs.map(({ text }) => text);
    xmllintComplaints(testCase, schema, texts).forEach((details, index) => {
      const summary = "xmllint does not accept the output";
      if (details.length > 0) faults.set(outputs[index]!.document, { summary, details });
    });
  }

  const schemas = testCase.schemas.map((file) => path.join(testCase.folder, file));
  return [...faults].map(([document, { summary, details }]) => ({
    id: roundTripId(documentId(testCase, document)),
    summary,
    details: [...schemas, fileOf(document), ...details],
  }));
}

export async function judgeXmlRoundTrip(testCase: XmlCase): Promise<Failure[]> {
  const file = path.join(testCase.folder, testCase.path);
  const bytes = fs.readFileSync(file);
  const fault = await schemaOfRoot(bytes).then(
    async (schema) => {
      const outcome = roundTripper(schema, await load(schema))(bytes);
      return "fault" in outcome ? outcome.fault : undefined;
    },
    ({ message }: Error) => ({ summary: message, details: [] }),
  );
  if (!fault) return [];
  return [{ ...fault, id: roundTripId(caseId(testCase)), details: [file, ...fault.details] }];
}

/** A well-formed document is valid against a schema that gives its root element `xs:anyType`. */
async function schemaOfRoot(bytes: Uint8Array) {
  const { namespace, localName } = readDocument(bytes);
  const escaped = namespace.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const target = namespace === "" ? "" : `targetNamespace="${escaped}"`;
  const content = schemaDocument(`<xs:element name="${localName}"/>`, target);
  return compile({ schemas: [{ uri: "file:///root.xsd", content }] });
}
