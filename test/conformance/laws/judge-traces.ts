import fs from "node:fs";
import path from "node:path";
import type { GeneratedModule, Schema } from "xsdc";
import { checkTrace, stepsOf } from "../../support/trace.js";
import { documentId, type DocumentCase, type SchemaCase } from "../cases.js";
import type { Failure } from "../verdicts.js";
import { readDocument } from "./comparison.js";

type Element = ReturnType<typeof readDocument>;

function tagsOf({ namespace, localName, children }: Element): string[] {
  const inner = children.flatMap((child) => (typeof child === "string" ? [] : tagsOf(child)));
  return [`{${namespace}}${localName}`, ...inner, "end"];
}

/** The valid real documents whose trace does not account for their elements, in order and within bounds. */
export function judgeTraces(
  testCase: SchemaCase,
  documents: DocumentCase[],
  schema: Schema,
  module: GeneratedModule,
): Failure[] {
  if (!testCase.suite.startsWith("real")) return [];
  return documents.flatMap((document) => {
    const file = path.join(testCase.folder, document.path);
    const bytes = fs.readFileSync(file);
    try {
      checkTrace(schema, stepsOf(module, bytes), tagsOf(readDocument(bytes)));
      return [];
    } catch (error) {
      const details = [file, (error as Error).message];
      return { id: documentId(testCase, document), summary: "the trace is wrong", details };
    }
  });
}
