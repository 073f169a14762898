import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { type Contender, writing } from "./contender.js";

/** It knows no schema. Its defaults apply, except that it keeps attributes. */
export const xmlBuilder: Contender = (workload) => {
  const options = { ignoreAttributes: false };
  const [parser, builder] = [new XMLParser(options), new XMLBuilder(options)];
  const read = (bytes: Uint8Array) => parser.parse(new TextDecoder().decode(bytes));
  return writing(workload.documents(), read, (value) => builder.build(value));
};
