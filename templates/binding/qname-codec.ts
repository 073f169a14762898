import { normalize } from "../datatypes/white-space.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { Codec } from "./codec.js";
import type { QName } from "./values.js";

export const qNameCodec: Codec = {
  kind: "qname",
  read(bytes, start, end, context): QName {
    const name = normalize(decodeUtf8(bytes, start, end), "collapse");
    const colon = name.indexOf(":");
    const namespace =
      context.resolvePrefix(name.slice(0, Math.max(colon, 0))) ?? "";
    return { namespace, localName: name.slice(colon + 1) };
  },
  write(value, qualify) {
    const { namespace, localName } = (value ?? {}) as Partial<QName>;
    return typeof namespace === "string" && typeof localName === "string"
      ? qualify(namespace, localName)
      : undefined;
  },
};
