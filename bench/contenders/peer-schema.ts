import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { XmlDocument, type XmlElement } from "libxml2-wasm";
import { scratchFolder } from "../fresh-process.js";
import type { SchemaSet } from "../workloads.js";
import { CannotCompile } from "./contender.js";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

/**
 * A schema set as the peers take it: one entry file, and the local file for each location in the
 * catalog. They follow no import without a location, so a wrapper imports the XML namespace.
 */
export function peerSchema({ name, source: { schemas, catalog, xsdVersion } }: SchemaSet) {
  if (xsdVersion === "1.1") throw new CannotCompile("has no XSD 1.1");
  const locations = catalog ? catalogLocations(catalog) : {};
  const files = [locations[XML_NAMESPACE] ?? [], schemas].flat();
  if (files.length === 1) return { entry: files[0]!, locations };

  const imports = files.map((file) => {
    const namespace = readXml(file, (root) => root.attr("targetNamespace")!.value);
    return `<import namespace="${namespace}" schemaLocation="${pathToFileURL(file)}"/>`;
  });
  const entry = path.join(scratchFolder(`wrappers/${name}`), "all.xsd");
  const start =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:example:all">';
  fs.writeFileSync(entry, `${start}${imports.join("")}</schema>`);
  return { entry, locations };
}

function catalogLocations(catalog: string): Record<string, string> {
  return readXml(catalog, (root) => {
    const entries = root.find("*[local-name() = 'uri']") as XmlElement[];
    const file = (entry: XmlElement) => path.resolve(catalog, "..", entry.attr("uri")!.value);
    return Object.fromEntries(entries.map((entry) => [entry.attr("name")!.value, file(entry)]));
  });
}

function readXml<Result>(file: string, read: (root: XmlElement) => Result) {
  const document = XmlDocument.fromBuffer(fs.readFileSync(file));
  try {
    return read(document.root);
  } finally {
    document.dispose();
  }
}
