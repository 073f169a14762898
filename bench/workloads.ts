import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { articleDocuments } from "./articles/document.js";
import { ledgerDocuments } from "./ledger/document.js";
import { mapDocuments } from "./map/document.js";
import { orderDocuments, orderMessages } from "./order/document.js";
import { timetableDocuments } from "./timetable/document.js";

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
  madeWorkload("attribute-heavy", "map/map.xsd", mapDocuments),
  madeWorkload("text-heavy", "articles/articles.xsd", articleDocuments),
  madeWorkload("key-keyref", "timetable/timetable.xsd", timetableDocuments),
  madeWorkload("message", "order/order.xsd", () => orderMessages(500)),
  { ...madeWorkload("assertions", "ledger/ledger.xsd", ledgerDocuments), hasAssertions: true },
];

type Texts = { valid: string; faulty: string };

function madeWorkload(
  name: string,
  schema: string,
  make: (size: number) => Texts | Texts[],
): Workload {
  return {
    name,
    schema: fileURLToPath(new URL(schema, import.meta.url)),
    documents(scratch, size) {
      const texts = [make(size)].flat();
      return {
        valid: texts.map(({ valid }, index) =>
          saved(path.join(scratch, `valid${index || ""}.xml`), valid),
        ),
        faulty: [saved(path.join(scratch, "faulty.xml"), texts[0]!.faulty)],
      };
    },
  };
}

function saved(file: string, text: string): Document {
  const bytes = Buffer.from(text);
  fs.writeFileSync(file, bytes);
  return { file, bytes };
}
