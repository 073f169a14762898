import { XML_NAMESPACE, XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { XSD_NAMESPACE } from "../model/names.js";
import type { XsdVersion } from "../model/schema.js";
import type { SourceLocation } from "../model/source.js";
import { baseUriOf } from "./base-uris.js";
import { collectDefinitions } from "./definitions.js";
import type { WsdlReference } from "./inline-schemas.js";
import { type LinkedDocument, rootsOf } from "./linked-documents.js";
import { explainUnavailable, type SchemaRequest } from "./locate.js";
import type { SchemaDocumentSet, SchemaNode } from "./schema-document.js";
import {
  describeNamespace,
  parseSchemaFile,
  referencedSchemas,
  type SchemaFile,
  type WrittenSchema,
} from "./schema-files.js";
import type { Resource, Unavailable } from "./sources.js";
import { localPath } from "./uris.js";
import { XML_NAMESPACE_SCHEMA } from "./xml-namespace-schema.js";

/** An `include`, `import`, `redefine` or `override`. */
interface SchemaReference {
  readonly node: SchemaNode;
  readonly owner: LinkedDocument;
  readonly request: SchemaRequest;
}

export type Reference = SchemaReference | WsdlReference;

/** Gathers the documents of a schema, by section 4.2 of the specification. */
export class Composition {
  /** To be followed in order. It grows as documents are added. */
  readonly references: Reference[] = [];
  private readonly files = new Map<string, SchemaFile | undefined>();
  private readonly entryFiles = new Set<SchemaFile>();
  private readonly documents: LinkedDocument[] = [];
  private readonly entries = new Set<LinkedDocument>();
  private readonly imported = new Set<LinkedDocument>();
  private readonly unavailable = new Map<Reference, Unavailable | undefined>();
  private readonly unread = new Map<string, string>();
  private readonly damaged = new Set<string>();
  private readonly xsdVersion: XsdVersion;
  private readonly diagnostics: Diagnostics;

  constructor(xsdVersion: XsdVersion, diagnostics: Diagnostics) {
    this.xsdVersion = xsdVersion;
    this.diagnostics = diagnostics;
  }

  addEntry(resource: Resource): void {
    const file = this.parse(resource);
    if (file) this.addEntryFile(file);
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
      this.damaged.add(namespace);
    } else if ("owner" in reference) {
      const schemas = referencedSchemas(file, reference.request);
      if (typeof schemas === "string") this.reject(reference, `"${found.uri}" ${schemas}`);
      else for (const schema of schemas) this.link(reference, schema);
    } else {
      this.addEntryFile(file);
    }
  }

  reject(reference: Reference, message: string): void {
    this.diagnostics.error(`src-${reference.request.kind}`, message, locationOf(reference));
    this.unread.set(reference.request.namespace, message);
  }

  finish(): SchemaDocumentSet {
    for (const [reference, found] of this.unavailable) this.reportUnavailable(reference, found);
    if (this.documents.length === 0 && !this.diagnostics.hasErrors) {
      const message = `this WSDL has no "schema" in "${XSD_NAMESPACE}", in its "types" or its imports`;
      for (const { location } of this.entryFiles)
        this.diagnostics.error("s4s-elt-schema-ns", message, location);
    }
    return {
      documents: this.documents.map(({ document }) => document),
      definitions: collectDefinitions(
        this.documents,
        rootsOf(this.entries, this.imported),
        this.diagnostics,
      ),
      unread: this.unread,
      damaged: this.damaged,
    };
  }

  private addEntryFile(file: SchemaFile): void {
    if (this.entryFiles.has(file)) return;
    this.entryFiles.add(file);
    for (const schema of file.schemas) this.entries.add(this.add(schema, schema.declaredNamespace));
    for (const reference of file.references)
      if (!isMetBySibling(reference.request, file)) this.references.push(reference);
  }

  private link(reference: SchemaReference, schema: WrittenSchema): void {
    const { kind, namespace, location } = reference.request;
    const { declaredNamespace } = schema;
    if (declaredNamespace === namespace && kind === "import") {
      this.imported.add(this.add(schema, namespace));
    } else if (declaredNamespace === namespace || (declaredNamespace === "" && kind !== "import")) {
      reference.owner.links.set(reference.node, this.add(schema, namespace));
    } else {
      const expected = kind === "import" ? "the import names" : "this document has";
      this.reject(
        reference,
        `"${location ?? schema.root.location.uri}" has ${describeNamespace(declaredNamespace)}, ` +
          `but ${expected} ${describeNamespace(namespace)}` +
          (kind === "include" ? '; "import" brings in another namespace' : ""),
      );
    }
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
    const children = "node" in reference ? reference.node.children : [];
    if (kind === "redefine" && children.some(({ localName }) => localName !== "annotation")) {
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
    const { absoluteUri } = resource;
    if (!this.files.has(absoluteUri))
      this.files.set(absoluteUri, parseSchemaFile(resource, this.xsdVersion, this.diagnostics));
    return this.files.get(absoluteUri);
  }

  private add(schema: WrittenSchema, targetNamespace: string): LinkedDocument {
    const known = schema.documents.get(targetNamespace);
    if (known) return known;
    const { file, root, text } = schema;
    const importedNamespaces = new Set<string>();
    const chameleon = targetNamespace !== schema.declaredNamespace;
    const document = {
      uri: file.location.uri,
      root,
      targetNamespace,
      chameleon,
      importedNamespaces,
    };
    const owner: LinkedDocument = { document, text, links: new Map() };
    schema.documents.set(targetNamespace, owner);
    this.documents.push(owner);

    const documentBase = baseUriOf(root, schema.baseUri);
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
        if (namespace === schema.declaredNamespace) {
          this.reportSelfImport(node, namespace);
          continue;
        }
        importedNamespaces.add(namespace);
      }
      const baseUri = baseUriOf(node, documentBase);
      const request: SchemaRequest = { kind, namespace, location, baseUri };
      if (!isMetBySibling(request, file)) this.references.push({ node, owner, request });
      // The siblings are entries too, unless this schema alone was picked from its host.
      else if (!this.entryFiles.has(file)) this.importSiblings(file, namespace);
    }
    return owner;
  }

  private importSiblings({ schemas }: SchemaFile, namespace: string): void {
    for (const schema of schemas)
      if (schema.declaredNamespace === namespace) this.imported.add(this.add(schema, namespace));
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

/** An import by namespace alone means a schema of the same host, ahead of any resolver or catalog. */
function isMetBySibling({ kind, namespace, location }: SchemaRequest, file: SchemaFile): boolean {
  if (!file.isHost || kind !== "import" || location !== undefined) return false;
  return file.schemas.some(({ declaredNamespace }) => declaredNamespace === namespace);
}

export function locationOf(reference: Reference): SourceLocation {
  if (!("node" in reference)) return reference.location;
  const { node } = reference;
  return (node.attributes.get("schemaLocation") ?? node).location;
}
