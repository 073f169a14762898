import type { Assessment } from "../../../templates/engine/assessment.js";
import { findInstanceAttribute } from "../../../templates/engine/instance-attributes.js";
import { type Hint, pairsIn } from "../../../templates/engine/location-hints.js";
import { decodeUtf8 } from "../../../templates/xml/utf8.js";
import {
  compile,
  type GeneratedModule,
  type Listener,
  load,
  type ValidationResult,
} from "../../index.js";

/** What a document says of itself in its first tag. */
export interface DocumentStart {
  readonly namespace: string;
  readonly localName: string;
  readonly hints: readonly Hint[];
}

const EMPTY_SCHEMA = {
  uri: "memory:empty.xsd",
  content: `<schema xmlns="http://www.w3.org/2001/XMLSchema"/>`,
};

const FOUND = new Error("the document element is found");

let emptyModule: Promise<GeneratedModule> | undefined;

/**
 * Reads up to the document element with the validator's own scanner, so that encodings, entities
 * and DTD defaults mean the same. Gives the errors of a document that is ill-formed before that.
 */
export async function readDocumentStart(
  chunks: AsyncIterable<Uint8Array>,
): Promise<DocumentStart | ValidationResult> {
  const module = await (emptyModule ??= compile({ schemas: [EMPTY_SCHEMA] }).then(load));
  let start: DocumentStart | undefined;
  const listener: Listener = {
    attach: (assessment) => ({
      start({ namespace, local }) {
        start = { namespace: namespace.uri, localName: local.text, hints: hintsOf(assessment) };
        throw FOUND;
      },
      text() {},
      end() {},
    }),
  };
  try {
    return await module.validateStream(chunks, { mode: "lax", listeners: [listener] });
  } catch (error) {
    if (error !== FOUND) throw error;
    return start!;
  }
}

function hintsOf(assessment: Assessment): Hint[] {
  const valueOf = (name: string): string => {
    const attribute = findInstanceAttribute(assessment, name);
    return attribute ? decodeUtf8(attribute.bytes, attribute.start, attribute.end).trim() : "";
  };
  const hints = pairsIn(valueOf("schemaLocation"));
  const location = valueOf("noNamespaceSchemaLocation");
  return location === "" ? hints : [...hints, ["", location]];
}
