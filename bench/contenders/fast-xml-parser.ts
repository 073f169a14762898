import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { reading, writing, type Contender } from "../contender.js";

/** It knows no schema. Its defaults apply, except that it keeps attributes. */
export const fastXmlParser: Contender = {
  name: "fast-xml-parser",
  async prepare() {
    const options = { ignoreAttributes: false };
    const [parser, builder] = [new XMLParser(options), new XMLBuilder(options)];
    const read = (bytes: Uint8Array) => parser.parse(new TextDecoder().decode(bytes));
    return {
      parse: { validates: false, run: reading((bytes) => Object.keys(read(bytes)).length > 0) },
      serialize: { validates: false, run: writing(read, (value) => builder.build(value)) },
    };
  },
};
