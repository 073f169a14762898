import type { NamespaceBinding } from "../xml/names.js";
import type { SchemaType, XPathNode } from "./items.js";

/** Builds trees from events in document order. The caller annotates the elements that it gets. */
export class TreeBuilder {
  /** The nodes that it has made, with the declarations below the root, and the characters of their text. */
  size = 0;
  characters = 0;
  private order = 0;
  /** The innermost open node. */
  private parent: XPathNode | undefined = undefined;
  private lastChild: XPathNode | undefined = undefined;
  private lastAttribute: XPathNode | undefined = undefined;
  /** For the next element. */
  namespaces: NamespaceBinding | undefined = undefined;

  startDocument(): XPathNode {
    return this.open(this.create("document", "", "", ""));
  }

  startElement(
    namespace: string,
    localName: string,
    prefix: string,
  ): XPathNode {
    return this.open(this.create("element", namespace, localName, prefix));
  }

  /** Comes before the children of its element. */
  attribute(
    namespace: string,
    localName: string,
    prefix: string,
    text: string,
    type?: SchemaType,
  ): XPathNode {
    const node = this.create("attribute", namespace, localName, prefix);
    node.text = text;
    this.characters += text.length;
    node.type = type;
    if (this.lastAttribute === undefined) this.parent!.firstAttribute = node;
    else this.lastAttribute.next = node;
    return (this.lastAttribute = node);
  }

  /** Adjacent pieces make one node. */
  text(text: string): void {
    if (text === "") return;
    if (this.lastChild?.kind !== "text")
      this.append(this.create("text", "", "", ""));
    this.lastChild!.text += text;
    this.characters += text.length;
  }

  /** Ends the innermost open node. After a root, the builder is ready for another tree. */
  end(): XPathNode {
    const node = this.parent!;
    this.parent = node.parent;
    this.lastChild = node.parent && node;
    this.lastAttribute = undefined;
    this.namespaces = node.parent?.namespaces;
    if (node.parent === undefined) this.order = 0;
    return node;
  }

  private open(node: XPathNode): XPathNode {
    if (this.parent !== undefined) this.append(node);
    this.lastChild = this.lastAttribute = undefined;
    return (this.parent = node);
  }

  private append(node: XPathNode): void {
    if (this.lastChild === undefined) this.parent!.firstChild = node;
    else this.lastChild.next = node;
    this.lastChild = node;
  }

  private create(
    kind: XPathNode["kind"],
    namespace: string,
    localName: string,
    prefix: string,
  ): XPathNode {
    this.size++;
    return {
      kind,
      namespace,
      localName,
      prefix,
      order: this.order++,
      parent: this.parent,
      firstChild: undefined,
      next: undefined,
      firstAttribute: undefined,
      text: "",
      type: undefined,
      nilled: false,
      namespaces: this.namespaces,
      typedValue: undefined,
    };
  }
}
