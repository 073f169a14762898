import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { ledgerDocuments } from "./ledger/document.js";
import { orderDocuments } from "./order/document.js";

/** The same document on disk and in memory, for contenders that take one or the other. */
export interface Document {
  file: string;
  bytes: Uint8Array;
}

export interface Workload {
  name: string;
  /** The path of the entry schema. */
  schema: string;
  /** Whether the schema has assertions, which libxml2 cannot read. */
  hasAssertions?: boolean;
  /**
   * Only the valid documents are timed; made ones have about `size` bytes. The faulty ones show
   * that a contender really validates.
   */
  documents(scratch: string, size: number): { valid: Document[]; faulty: Document[] };
}

export const workloads: Workload[] = [
  madeWorkload("element-heavy", "order/order.xsd", orderDocuments),
  { ...madeWorkload("assertions", "ledger/ledger.xsd", ledgerDocuments), hasAssertions: true },
];

function madeWorkload(
  name: string,
  schema: string,
  make: (size: number) => { valid: string; faulty: string },
): Workload {
  return {
    name,
    schema: fileURLToPath(new URL(schema, import.meta.url)),
    documents(scratch, size) {
      const { valid, faulty } = make(size);
      return {
        valid: [saved(path.join(scratch, "valid.xml"), valid)],
        faulty: [saved(path.join(scratch, "faulty.xml"), faulty)],
      };
    },
  };
}

function saved(file: string, text: string): Document {
  const bytes = Buffer.from(text);
  fs.writeFileSync(file, bytes);
  return { file, bytes };
}
