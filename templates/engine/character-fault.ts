import { isCharacter } from "../xml/characters.js";
import type { Fault } from "./errors.js";

/** For text that no scanner has seen: the fault of its first character that XML does not have. */
export function characterFault(
  text: string,
  isXml11: boolean,
): Fault | undefined {
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index)!;
    if (codePoint > 0xffff) index++;
    if (isCharacter(codePoint, isXml11)) continue;
    const name = codePoint.toString(16).toUpperCase().padStart(4, "0");
    return {
      code: "xml-character",
      message: `the character U+${name} is not allowed in XML`,
    };
  }
  return undefined;
}
