import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compileOptions, realCases } from "../test/conformance/cases.js";
import { projectRoot } from "../test/support/project.js";
import { articleDocuments } from "./articles/document.js";
import { scratchFolder } from "./fresh-process.js";
import { ledgerDocuments } from "./ledger/document.js";
import { mapDocuments } from "./map/document.js";
import { orderDocuments, orderMessages } from "./order/document.js";
import { timetableDocuments } from "./timetable/document.js";

/** The same document on disk and in memory, for contenders that take one or the other. */
export interface Document {
  file: string;
  bytes: Uint8Array;
}

/** Only the valid documents are timed. The faulty ones show that a contender really validates. */
export interface Documents {
  valid: Document[];
  faulty: Document[];
}

export interface SchemaSet {
  name: string;
  source: { schemas: string[]; xsdVersion: "1.0" | "1.1"; catalog?: string };
}

export interface Workload extends SchemaSet {
  documents(): Documents;
}

type Texts = { valid: string; faulty: string };

/** Each has one document of about `size` bytes. */
export function largeWorkloads(size: number): Workload[] {
  return [
    made("element-heavy", "order/order.xsd", () => [orderDocuments(size)]),
    made("attribute-heavy", "map/map.xsd", () => [mapDocuments(size)]),
    made("text-heavy", "articles/articles.xsd", () => [articleDocuments(size)]),
    made("key-keyref", "timetable/timetable.xsd", () => [timetableDocuments(size)]),
    made("assertions", "ledger/ledger.xsd", () => [ledgerDocuments(size)], "1.1"),
  ];
}

export const message = made("message", "order/order.xsd", () => orderMessages(200));

/** None, where the outside cases are absent. */
export function realFamilies(): Workload[] {
  if (!fs.existsSync(path.join(projectRoot, "../shared/cases/real"))) return [];
  return realCases().map((family) => {
    const read = (isValid: boolean) =>
      family.documents
        .filter(({ valid }) => valid === isValid)
        .map((document) => path.join(family.folder, document.path))
        .map((file) => ({ file, bytes: fs.readFileSync(file) }));
    const documents = () => ({ valid: read(true), faulty: read(false) });
    return { name: family.name, source: compileOptions(family), documents };
  });
}

function made(
  name: string,
  schema: string,
  make: () => Texts[],
  xsdVersion: "1.0" | "1.1" = "1.0",
): Workload {
  function save(): Documents {
    const folder = scratchFolder(`documents/${name}`);
    const texts = make();
    const saved = (kind: keyof Texts) =>
      texts.map((text, index) => {
        const document = {
          file: path.join(folder, `${kind}-${index}.xml`),
          bytes: Buffer.from(text[kind]),
        };
        fs.writeFileSync(document.file, document.bytes);
        return document;
      });
    return { valid: saved("valid"), faulty: saved("faulty") };
  }
  let documents: Documents | undefined;
  const schemas = [fileURLToPath(new URL(schema, import.meta.url))];
  return { name, source: { schemas, xsdVersion }, documents: () => (documents ??= save()) };
}
