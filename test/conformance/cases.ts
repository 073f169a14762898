import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "../support/project.js";

const casesFolder = path.resolve(projectRoot, "../shared/cases");

export interface DocumentCase {
  path: string;
  valid: boolean;
  /** The line of the first error. */
  line?: number;
}

interface Case {
  suite: string;
  name: string;
  /** The folder to which the case's paths are relative. */
  folder: string;
}

export interface SchemaCase extends Case {
  xsdVersion: "1.0" | "1.1";
  schemas: string[];
  catalog?: string;
  schemaValid: boolean;
  documents: DocumentCase[];
}

export interface XmlCase extends Case {
  xmlVersion: "1.0" | "1.1";
  path: string;
  wellFormed: boolean;
}

export type ConformanceCase = SchemaCase | XmlCase;

export function allCases(): ConformanceCase[] {
  return [
    ...byVersion(archivedCases("w3c-xsd")),
    ...byVersion(archivedCases("w3c-xml")),
    ...byVersion(folderCases("reports")),
    ...realCases(),
  ];
}

export function realCases() {
  return byVersion(folderCases("real")) as SchemaCase[];
}

export function compileOptions({ folder, schemas, xsdVersion, catalog }: SchemaCase) {
  return {
    schemas: schemas.map((schema) => path.join(folder, schema)),
    xsdVersion,
    ...(catalog && { catalog: path.join(folder, catalog) }),
  };
}

export function caseId({ suite, name }: Case) {
  return `${suite}/${name}`;
}

export function documentId(testCase: Case, document: DocumentCase) {
  return `${caseId(testCase)}#${path.basename(document.path)}`;
}

/** A schema is one verdict, and each of its documents another. */
export function verdictIds(testCase: ConformanceCase) {
  const documents = "documents" in testCase ? testCase.documents : [];
  return [caseId(testCase), ...documents.map((document) => documentId(testCase, document))];
}

const ROUND_TRIP = ":round-trip";

export function roundTripId(verdictId: string) {
  return verdictId + ROUND_TRIP;
}

export function isRoundTripId(id: string) {
  return id.endsWith(ROUND_TRIP);
}

/** The verdicts on valid or well-formed documents. A round trip follows each that is right. */
export function validDocumentIds(testCase: ConformanceCase) {
  if ("wellFormed" in testCase) return testCase.wellFormed ? [caseId(testCase)] : [];
  return testCase.documents
    .filter(({ valid }) => valid)
    .map((document) => documentId(testCase, document));
}

/** Makes each version, of XML Schema or of XML, a suite of its own. */
function byVersion(cases: ConformanceCase[]) {
  return cases.map((testCase) => {
    const version = "xsdVersion" in testCase ? testCase.xsdVersion : testCase.xmlVersion;
    return { ...testCase, suite: `${testCase.suite}-${version}` };
  });
}

function folderCases(suite: string): ConformanceCase[] {
  return fs
    .readdirSync(path.join(casesFolder, suite))
    .sort()
    .map((name) => {
      const folder = path.join(casesFolder, suite, name);
      const text = fs.readFileSync(path.join(folder, "case.json"), "utf8");
      return { ...JSON.parse(text), suite, folder };
    });
}

function archivedCases(suite: string): ConformanceCase[] {
  const folder = unpack(suite);
  const lines = fs.readFileSync(path.join(folder, "cases.jsonl"), "utf8").trim().split("\n");
  return lines.map((line) => ({ ...JSON.parse(line), suite, folder }));
}

/** Unpacks an archive once. The folder has its name only when it is whole. */
function unpack(suite: string) {
  const archive = path.join(casesFolder, `${suite}.tar.gz`);
  const digest = createHash("sha256").update(fs.readFileSync(archive)).digest("hex");
  const folder = path.join(projectRoot, ".cache/cases", `${suite}-${digest.slice(0, 8)}`);
  if (!fs.existsSync(folder)) {
    const partial = `${folder}.${process.pid}`;
    fs.mkdirSync(partial, { recursive: true });
    execFileSync("tar", ["-xzf", archive, "-C", partial]);
    // Another run may have unpacked it meanwhile.
    if (fs.existsSync(folder)) fs.rmSync(partial, { recursive: true });
    else fs.renameSync(partial, folder);
  }
  return folder;
}
