// The subset of XPath that the selectors and fields of identity constraints are written in.
import { isNameCharacter, isNameStartCharacter } from "../../templates/xml/characters.js";
import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { Diagnostics } from "../model/diagnostics.js";
import type { IdentityExpression, IdentityPath, NameTest } from "../model/identity-constraints.js";
import type { Literal, NamespaceBindings } from "../model/source.js";

type ExpressionKind = "selector" | "field";

class PathFault extends Error {}

class PathParser {
  private readonly kind: ExpressionKind;
  private readonly characters: readonly string[];
  private readonly namespaces: NamespaceBindings;
  private readonly defaultNamespace: string;
  private index = 0;

  constructor(kind: ExpressionKind, literal: Literal, defaultNamespace: string) {
    this.kind = kind;
    this.characters = Array.from(literal.lexicalForm);
    this.namespaces = literal.namespaces;
    this.defaultNamespace = defaultNamespace;
  }

  parse(): IdentityPath[] {
    const paths = [this.path()];
    while (this.accept("|")) paths.push(this.path());
    if (this.index < this.characters.length) {
      this.expected(paths.at(-1)!.attribute ? `"|" or the end` : `"/", "|" or the end`);
    }
    return paths;
  }

  private path(): IdentityPath {
    const descendants = this.accept(".", "//");
    const steps: NameTest[] = [];
    do {
      if (this.accept("@") || this.accept("attribute", "::")) {
        if (this.kind === "selector") throw new PathFault("only a field may select an attribute");
        return { descendants, steps, attribute: this.nameTest("") };
      }
      if (this.accept("child", "::") || !this.accept(".")) {
        steps.push(this.nameTest(this.defaultNamespace));
      }
      if (this.accept("//")) throw new PathFault(`"//" may stand only in ".//" at a path's start`);
    } while (this.accept("/"));
    return { descendants, steps, attribute: undefined };
  }

  private nameTest(defaultNamespace: string): NameTest {
    if (this.accept("*")) return { namespace: undefined, localName: undefined };
    const name = this.ncName();
    const isPrefix = this.characters[this.index] === ":";
    if (this.accept("::")) throw new PathFault(`the axis "${name}" is not allowed`);
    if (!isPrefix) return { namespace: defaultNamespace, localName: name };
    const namespace = name === "xml" ? XML_NAMESPACE : this.namespaces.get(name);
    if (!namespace) throw new PathFault(`the prefix "${name}" is not declared`);
    this.index++;
    if (this.characters[this.index] !== "*") return { namespace, localName: this.ncName() };
    this.index++;
    return { namespace, localName: undefined };
  }

  private ncName(): string {
    const start = this.index;
    for (; this.index < this.characters.length; this.index++) {
      const character = this.characters[this.index]!;
      const isAllowed = this.index === start ? isNameStartCharacter : isNameCharacter;
      if (character === ":" || !isAllowed(character.codePointAt(0)!)) break;
    }
    if (this.index === start) this.expected(`a name or "*"`);
    return this.characters.slice(start, this.index).join("");
  }

  /** Takes all of the tokens, or nothing but the whitespace before them. */
  private accept(...tokens: readonly string[]): boolean {
    this.skipWhiteSpace();
    const start = this.index;
    for (const token of tokens) {
      this.skipWhiteSpace();
      if (this.characters.slice(this.index, this.index + token.length).join("") !== token) {
        this.index = start;
        return false;
      }
      this.index += token.length;
    }
    return true;
  }

  private skipWhiteSpace(): void {
    while (/[ \t\r\n]/.test(this.characters[this.index] ?? "")) this.index++;
  }

  private expected(what: string): never {
    const character = this.characters[this.index];
    const found = character === undefined ? "the end" : JSON.stringify(character);
    throw new PathFault(`expected ${what} at character ${this.index + 1}, but found ${found}`);
  }
}

/**
 * Parses a selector or field. A faulty one is reported, and has no paths. `defaultNamespace` is
 * that of unprefixed element names: the bindings' own default never applies.
 */
export function parseIdentityExpression(
  kind: ExpressionKind,
  literal: Literal,
  diagnostics: Diagnostics,
  defaultNamespace = "",
): IdentityExpression {
  const { lexicalForm, location } = literal;
  const expression = lexicalForm.replace(/[ \t\r\n]+/g, " ").trim();
  try {
    return { expression, location, paths: new PathParser(kind, literal, defaultNamespace).parse() };
  } catch (error) {
    if (!(error instanceof PathFault)) throw error;
    diagnostics.error(
      kind === "selector" ? "c-selector-xpath" : "c-fields-xpaths",
      `the ${kind} "${expression}" is invalid: ${error.message}`,
      location,
    );
    return { expression, location, paths: [] };
  }
}
