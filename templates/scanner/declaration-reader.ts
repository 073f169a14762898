import { isWhiteSpace } from "../xml/characters.js";
import { writtenName } from "../xml/names.js";
import { decodeUtf8, sequenceLength } from "../xml/utf8.js";
import { skipNameCharacters } from "../datatypes/qualified-name.js";
import {
  APOSTROPHE,
  characterLength,
  COLON,
  IN_ATTRIBUTE,
  QUOTATION_MARK,
  skipPlain,
  skipWhiteSpace,
  SPACE,
} from "./bytes.js";
import { normalizeLineEnds } from "./entities.js";
import { scanNcName, scanQualifiedName } from "./names.js";
import type { Scanner } from "./scanner.js";

/** Reads the words of the XML declaration and the DTD, where clarity matters more than speed. */
export class DeclarationReader {
  readonly scanner: Scanner;
  position: number;

  constructor(scanner: Scanner, position: number) {
    this.scanner = scanner;
    this.position = position;
  }

  get offset(): number {
    return this.scanner.offsetOf(this.position);
  }

  accept(text: string): boolean {
    const found = this.scanner.lookingAt(this.position, text);
    if (found) this.position += text.length;
    return found;
  }

  acceptAny(...choices: string[]): string | undefined {
    return choices.find((choice) => this.accept(choice));
  }

  expect(...choices: string[]): string {
    return (
      this.acceptAny(...choices) ??
      this.unexpected(choices.map((choice) => `"${choice}"`).join(" or "))
    );
  }

  unexpected(expected: string): never {
    this.scanner.unexpected(this.position, expected);
  }

  /** Returns whether there was any. */
  skipSpace(): boolean {
    const start = this.position;
    this.position = skipWhiteSpace(this.scanner.bytes, start);
    this.scanner.need(this.position + 1);
    return this.position > start;
  }

  space(): void {
    if (!this.skipSpace()) this.unexpected("a space");
  }

  ncName(): string {
    const name = scanNcName(this.scanner, this.position, "a name");
    this.position += name.length;
    return name.text;
  }

  qualifiedName(): string {
    this.position = scanQualifiedName(this.scanner, this.position, "a name");
    return writtenName(this.scanner);
  }

  nameToken(): void {
    const { bytes } = this.scanner;
    const start = this.position;
    for (;;) {
      const byte = bytes[this.position]!;
      const length = byte < 0x80 ? 1 : characterLength(bytes, this.position);
      const end = this.position + length;
      if (
        length === 0 ||
        (byte !== COLON && skipNameCharacters(bytes, this.position, end) < end)
      )
        break;
      this.position = end;
    }
    this.scanner.need(this.position + sequenceLength(bytes[this.position]!));
    if (this.position === start) this.unexpected("a name token");
  }

  atLiteral(): boolean {
    const byte = this.scanner.bytes[this.position];
    return byte === QUOTATION_MARK || byte === APOSTROPHE;
  }

  /** The text between quotes, with its line ends normalized. */
  literal(): string {
    const { bytes, referenceOffset } = this.scanner;
    if (!this.atLiteral()) this.unexpected("a value in quotes");
    const quote = bytes[this.position];
    const start = this.position + 1;
    for (;;) {
      const byte =
        bytes[
          (this.position = skipPlain(bytes, this.position + 1, IN_ATTRIBUTE))
        ]!;
      if (byte === quote) break;
      if (
        byte >= 0x80 ||
        (byte < SPACE &&
          !isWhiteSpace(byte) &&
          !this.scanner.atReferencedControl(this.position))
      )
        this.unexpected("the closing quote");
    }
    const text = decodeUtf8(bytes, start, this.position++);
    return referenceOffset < 0 ? normalizeLineEnds(text) : text;
  }

  /** A literal that must have a certain form. */
  literalOf(form: RegExp, description: string): string {
    const start = this.position;
    const text = this.literal();
    if (!form.test(text))
      this.scanner.fail("xml-syntax", `this is not ${description}`, start);
    return text;
  }
}
