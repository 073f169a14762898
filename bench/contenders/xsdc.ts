import type { GeneratedModule } from "xsdc";
import type { Documents } from "../workloads.js";
import { reading, type Timer, writing, wrongVerdict } from "./contender.js";

export type Operation = (module: GeneratedModule, documents: Documents) => Promise<Timer>;

const CHUNK_BYTES = 65_536;

const asItIs = (bytes: Uint8Array) => bytes;

export const validateBytes: Operation = ({ validate }, documents) =>
  reading(documents, asItIs, (bytes) => validate(bytes).valid);

export const validateString: Operation = ({ validate }, documents) =>
  reading(
    documents,
    (bytes) => Buffer.from(bytes).toString(),
    (text) => validate(text).valid,
  );

export const validateChunks: Operation = ({ validateStream }, documents) =>
  reading(documents, asItIs, async (bytes) => (await validateStream(chunks(bytes))).valid);

export const parse: Operation = ({ safeParse }, documents) =>
  reading(documents, asItIs, (bytes) => safeParse(bytes).valid);

export const serialize: Operation = ({ parse, serialize, validate }, documents) => {
  const spoilt = documents.valid.find(({ bytes }) => !validate(serialize(parse(bytes))).valid);
  if (spoilt) throw wrongVerdict(spoilt, false);
  return writing(
    documents,
    (bytes) => parse(bytes),
    (root) => serialize(root),
  );
};

async function* chunks(bytes: Uint8Array) {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}
