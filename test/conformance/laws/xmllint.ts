import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Schema } from "xsdc";
import { compileOptions, type SchemaCase } from "../cases.js";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

/** Validates all texts in one run of xmllint, and returns its complaints about each. */
export function xmllintComplaints(testCase: SchemaCase, schema: Schema, texts: string[]) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "xsdc-xmllint-"));
  try {
    const files = texts.map((_, index) => `written-${index}.xml`);
    files.forEach((file, index) => fs.writeFileSync(path.join(cwd, file), texts[index]!));
    fs.writeFileSync(path.join(cwd, "entry.xsd"), entrySchema(testCase, schema));
    const { catalog = "" } = compileOptions(testCase);
    const { error, stderr } = spawnSync(
      "xmllint",
      ["--nonet", "--noout", "--schema", "entry.xsd", ...files],
      {
        cwd,
        encoding: "utf8",
        env: { ...process.env, XML_CATALOG_FILES: catalog },
        maxBuffer: 1e8,
      },
    );
    if (error) throw new Error(`xmllint, from Debian's libxml2-utils, failed: ${error.message}`);
    const lines = stderr.trimEnd().split("\n");
    return files.map((file) => {
      if (lines.includes(`${file} validates`)) return [];
      const own = lines.filter((line) => line.startsWith(file));
      return own.length > 0 ? own.slice(0, 5) : lines.slice(-5);
    });
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/** xmllint takes one schema, and finds none for an import of the XML namespace without a location. */
function entrySchema(testCase: SchemaCase, { documents }: Schema) {
  const entries = compileOptions(testCase).schemas.map((file) => pathToFileURL(file).href);
  const references = [
    ...documents.filter((one) => one.targetNamespace === XML_NAMESPACE && /^file:/.test(one.uri)),
    ...documents.filter(({ uri }) => entries.includes(uri)),
  ].map(({ uri, targetNamespace }) =>
    targetNamespace === ""
      ? `<include schemaLocation="${uri}"/>`
      : `<import namespace="${targetNamespace}" schemaLocation="${uri}"/>`,
  );
  return `<schema xmlns="http://www.w3.org/2001/XMLSchema">${references.join("")}</schema>`;
}
