import { XML_NAMESPACE, XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { XSD_NAMESPACE } from "../model/names.js";
import type { XsdVersion } from "../model/schema.js";
import type { SourceLocation } from "../model/source.js";
import { baseUriOf } from "./base-uris.js";
import { collectDefinitions } from "./definitions.js";
import { type LinkedDocument, rootsOf } from "./linked-documents.js";
import { explainUnavailable, type SchemaRequest } from "./locate.js";
import { checkRepresentation } from "./representation/check.js";
import type { SchemaDocumentSet, SchemaNode } from "./schema-document.js";
import type { Resource, Unavailable } from "./sources.js";
import { localPath } from "./uris.js";
import { XML_NAMESPACE_SCHEMA } from "./xml-namespace-schema.js";
import { parseXml } from "./xml/parse.js";

/** An `include`, `import`, `redefine` or `override`. */
export interface Reference {
  readonly node: SchemaNode;
  readonly owner: LinkedDocument;
  readonly request: SchemaRequest;
}

interface SchemaFile {
  readonly resource: Resource;
  readonly text: string;
  readonly root: SchemaNode;
  readonly declaredNamespace: string;
  /** By target namespace: a chameleon has several. */
  readonly documents: Map<string, LinkedDocument>;
}

/** Gathers the documents of a schema, by section 4.2 of the specification. */
export class Composition {
  /** To be followed in order. It grows as documents are added. */
  readonly references: Reference[] = [];
  private readonly files = new Map<string, SchemaFile | undefined>();
  private readonly documents: LinkedDocument[] = [];
  private readonly entries = new Set<LinkedDocument>();
  private readonly imported = new Set<LinkedDocument>();
  private readonly unavailable = new Map<Reference, Unavailable | undefined>();
  private readonly unread = new Map<string, string>();
  private readonly xsdVersion: XsdVersion;
  private readonly diagnostics: Diagnostics;

  constructor(xsdVersion: XsdVersion, diagnostics: Diagnostics) {
    this.xsdVersion = xsdVersion;
    this.diagnostics = diagnostics;
  }

  addEntry(resource: Resource): void {
    const file = this.parse(resource);
    if (file) this.entries.add(this.add(file, file.declaredNamespace));
  }

  /** Takes what was found for a reference. */
  follow(reference: Reference, found: Resource | Unavailable | undefined): void {
    const { kind, namespace } = reference.request;
    // Many sets carry their own edition of xml.xsd, and two of them would clash.
    if (kind === "import" && namespace === XML_NAMESPACE && this.supplies(namespace)) return;
    if (found === undefined || "reason" in found) {
      this.unavailable.set(reference, found);
      return;
    }
    const file = this.parse(found);
    if (file === undefined) {
      this.unread.set(namespace, `"${found.uri}" could not be read as a schema document`);
    } else if (file.declaredNamespace === namespace) {
      const linked = this.add(file, namespace);
      if (kind === "import") this.imported.add(linked);
      else reference.owner.links.set(reference.node, linked);
    } else if (file.declaredNamespace === "" && kind !== "import") {
      reference.owner.links.set(reference.node, this.add(file, namespace));
    } else {
      const expected = kind === "import" ? "the import names" : "this document has";
      this.reject(
        reference,
        `"${reference.request.location ?? found.uri}" has ${describe(file.declaredNamespace)}, ` +
          `but ${expected} ${describe(namespace)}` +
          (kind === "include" ? '; "import" brings in another namespace' : ""),
      );
    }
  }

  reject(reference: Reference, message: string): void {
    this.diagnostics.error(`src-${reference.request.kind}`, message, locationOf(reference));
    this.unread.set(reference.request.namespace, message);
  }

  finish(): SchemaDocumentSet {
    for (const [reference, found] of this.unavailable) this.reportUnavailable(reference, found);
    return {
      documents: this.documents.map(({ document }) => document),
      definitions: collectDefinitions(
        this.documents,
        rootsOf(this.entries, this.imported),
        this.diagnostics,
      ),
      unread: this.unread,
    };
  }

  private reportUnavailable(reference: Reference, found: Unavailable | undefined): void {
    const { kind, namespace } = reference.request;
    if (kind === "import" && namespace === XML_NAMESPACE) {
      if (!this.supplies(namespace)) this.addEntry(XML_NAMESPACE_SCHEMA);
      return;
    }
    if (found === undefined) {
      if (this.supplies(namespace) || this.unread.has(namespace)) return;
      const advice = "pass its document as another schema, or map the namespace with --catalog";
      this.unread.set(namespace, `the import has no "schemaLocation"; ${advice}`);
      return;
    }
    const message = explainUnavailable(found);
    if (kind === "redefine" && reference.node.children.some((c) => c.localName !== "annotation")) {
      this.reject(reference, message);
      return;
    }
    this.unread.set(namespace, message);
    const builtIn = namespace === XSD_NAMESPACE || namespace === XSI_NAMESPACE;
    const remote = localPath(found.absoluteUri) === undefined;
    if (kind === "import" && remote && (builtIn || this.supplies(namespace))) return;
    this.diagnostics.warning("schema_reference", message, locationOf(reference));
  }

  private supplies(namespace: string): boolean {
    return this.documents.some(({ document }) => document.targetNamespace === namespace);
  }

  private parse(resource: Resource): SchemaFile | undefined {
    const { absoluteUri, uri, content } = resource;
    if (this.files.has(absoluteUri)) return this.files.get(absoluteUri);
    const xml = parseXml(uri, content, this.diagnostics);
    const root = xml && checkRepresentation(xml.root, this.xsdVersion, this.diagnostics);
    const declaredNamespace = root?.attributes.get("targetNamespace")?.value ?? "";
    const file = root && {
      resource,
      text: xml.text,
      root,
      declaredNamespace,
      documents: new Map(),
    };
    this.files.set(absoluteUri, file);
    return file;
  }

  private add(file: SchemaFile, targetNamespace: string): LinkedDocument {
    const known = file.documents.get(targetNamespace);
    if (known) return known;
    const { resource, root, text } = file;
    const importedNamespaces = new Set<string>();
    const chameleon = targetNamespace !== file.declaredNamespace;
    const document = { uri: resource.uri, root, targetNamespace, chameleon, importedNamespaces };
    const owner: LinkedDocument = { document, text, links: new Map() };
    file.documents.set(targetNamespace, owner);
    this.documents.push(owner);

    const documentBase = baseUriOf(root, resource.absoluteUri);
    for (const node of root.children) {
      const kind = node.localName;
      if (kind !== "import" && kind !== "include" && kind !== "redefine" && kind !== "override")
        continue;
      let location = node.attributes.get("schemaLocation")?.value;
      let namespace = targetNamespace;
      if (kind === "import") {
        location ||= undefined;
        namespace = node.attributes.get("namespace")?.value ?? "";
        // A chameleon is judged as it is written, not by the namespace that it takes on.
        if (namespace === file.declaredNamespace) {
          this.reportSelfImport(node, namespace);
          continue;
        }
        importedNamespaces.add(namespace);
      }
      const baseUri = baseUriOf(node, documentBase);
      this.references.push({ node, owner, request: { kind, namespace, location, baseUri } });
    }
    return owner;
  }

  private reportSelfImport(node: SchemaNode, namespace: string): void {
    const fault =
      namespace === ""
        ? 'an import needs a "namespace" in a document without a target namespace'
        : `a document cannot import its own target namespace "${namespace}"`;
    const advice = '"include" brings in more of the same namespace';
    this.diagnostics.error("src-import", `${fault}; ${advice}`, node.location);
  }
}

function locationOf({ node }: Reference): SourceLocation {
  return (node.attributes.get("schemaLocation") ?? node).location;
}

function describe(namespace: string): string {
  return namespace === "" ? "no target namespace" : `the target namespace "${namespace}"`;
}
