// The productions for names, node tests and sequence types.
import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { XPathFault } from "./fault.js";
import type { XPathSource } from "./static-context.js";
import type { ItemTest, Name, NamedTest, SequenceType } from "./syntax.js";
import { endOfNcName, stringValueOf, type Tokens } from "./tokens.js";

export const KIND_TESTS: readonly string[] = [
  "attribute",
  "comment",
  "document-node",
  "element",
  "node",
  "processing-instruction",
  "schema-attribute",
  "schema-element",
  "text",
];

export class TestParser {
  private readonly tokens: Tokens;
  private readonly source: XPathSource;

  constructor(tokens: Tokens, source: XPathSource) {
    this.tokens = tokens;
    this.source = source;
  }

  name(what: string, defaultNamespace: string): Name {
    if (this.tokens.peek().kind !== "name") throw this.tokens.expected(what);
    const { text: written, offset } = this.tokens.next();
    const colon = written.indexOf(":");
    const namespace = colon < 0 ? defaultNamespace : this.resolve(written.slice(0, colon), offset);
    return { namespace, localName: written.slice(colon + 1), written, offset };
  }

  typeName(): Name {
    return this.name("the name of a type", this.source.defaultNamespace);
  }

  nodeTest(kind: NamedTest["kind"]): ItemTest {
    if (this.atKindTest()) return this.kindTest();
    if (this.tokens.peek().kind !== "wildcard") return this.nameOrStar(kind);
    const { text, offset } = this.tokens.next();
    if (text.startsWith("*")) return { kind, localName: text.slice(2) };
    return { kind, namespace: this.resolve(text.slice(0, -2), offset) };
  }

  sequenceType(): SequenceType {
    if (this.acceptEmptyCall("empty-sequence")) return { test: undefined, occurrence: "" };
    const test = this.itemType();
    const indicator = (["?", "*", "+"] as const).find((text) => this.tokens.accept(text));
    return { test, occurrence: indicator ?? "" };
  }

  private itemType(): ItemTest {
    if (this.acceptEmptyCall("item")) return { kind: "item" };
    return this.atKindTest() ? this.kindTest() : { kind: "atomic", type: this.typeName() };
  }

  private acceptEmptyCall(keyword: string): boolean {
    if (!this.tokens.at(keyword, "(")) return false;
    for (const text of [keyword, "(", ")"]) this.tokens.expect(text);
    return true;
  }

  private atKindTest(): boolean {
    return KIND_TESTS.some((keyword) => this.tokens.at(keyword, "("));
  }

  private kindTest(): ItemTest {
    const kind = this.tokens.next().text as Exclude<ItemTest["kind"], "atomic">;
    this.tokens.expect("(");
    const test = this.kindTestBody(kind);
    this.tokens.expect(")");
    return test;
  }

  private kindTestBody(kind: Exclude<ItemTest["kind"], "atomic">): ItemTest {
    const { tokens } = this;
    switch (kind) {
      case "document-node": {
        const hasElement = tokens.at("element") || tokens.at("schema-element");
        return { kind, element: hasElement ? this.kindTest() : undefined };
      }
      case "element":
      case "attribute": {
        if (tokens.at(")")) return { kind };
        const test = this.nameOrStar(kind);
        if (!tokens.accept(",")) return test;
        const type = this.typeName();
        return { ...test, type, nillable: kind === "element" && tokens.accept("?") };
      }
      case "schema-element":
        return { kind, name: this.name("a name", this.source.defaultNamespace) };
      case "schema-attribute":
        return { kind, name: this.name("a name", "") };
      case "processing-instruction":
        this.target();
        return { kind };
      default:
        return { kind };
    }
  }

  /** No tree holds a processing instruction, so the target is only checked. */
  private target(): void {
    const token = this.tokens.peek();
    if (token.kind === "name" && !token.text.includes(":")) this.tokens.next();
    if (token.kind !== "string") return;
    const target = stringValueOf(this.tokens.next()).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "");
    if (target !== "" && endOfNcName(target, 0) === target.length) return;
    const message = "the target of a processing instruction must be a name without a colon";
    throw new XPathFault("XPTY0004", message, token.offset);
  }

  private nameOrStar(kind: NamedTest["kind"]): NamedTest {
    if (this.tokens.accept("*")) return { kind };
    const defaultNamespace = kind === "element" ? this.source.defaultNamespace : "";
    const { namespace, localName } = this.name(`a name or "*"`, defaultNamespace);
    return { kind, namespace, localName };
  }

  private resolve(prefix: string, offset: number): string {
    const namespace = prefix === "xml" ? XML_NAMESPACE : this.source.namespaces.get(prefix);
    if (namespace) return namespace;
    throw new XPathFault("XPST0081", `the prefix "${prefix}" is not declared`, offset);
  }
}
