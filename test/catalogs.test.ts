import { expect, test } from "vitest";
import { compileFiles, diagnosticsOf, elementNames, type Files } from "./support/schema-files.js";
import { schemaDocument } from "./support/schemas.js";

const SITE = "https://schemas.invalid/";
const LOCATION = `${SITE}v1/b.xsd`;
const catalog = (entries: string) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const declaring = (name: string) =>
  schemaDocument(`<xs:element name="${name}"/>`, 'targetNamespace="urn:b"');

function compileWith(entries: string, files: Files = {}, location = LOCATION) {
  return compileFiles({
    "main.xsd": schemaDocument(`<xs:import namespace="urn:b" schemaLocation="${location}"/>`),
    "catalog.xml": catalog(entries),
    "local/b.xsd": declaring("right"),
    "local/catalog.xml": catalog(
      `<uri name="${LOCATION}" uri="b.xsd"/><nextCatalog catalog="../catalog.xml"/>`,
    ),
    "wrong.xsd": declaring("wrong"),
    ...files,
  });
}

test.each([
  `<uri name="${LOCATION}" uri="local/b.xsd"/><uri name="${LOCATION}" uri="wrong.xsd"/>`,
  `<system systemId="${LOCATION}" uri="local/b.xsd"/>`,
  `<uri name="urn:b" uri="local/b.xsd"/>`,
  `<public publicId=" urn:b " uri="local/b.xsd"/>`,
  `<uri name="urn:b" uri="wrong.xsd"/><system systemId="${LOCATION}" uri="local/b.xsd"/>`,
  `<rewriteURI uriStartString="${SITE}" rewritePrefix="x/"/>` +
    `<rewriteURI uriStartString="${SITE}v1/" rewritePrefix="local/"/>`,
  `<rewriteSystem systemIdStartString="${SITE}v1" rewritePrefix="local"/>`,
  `<uriSuffix uriSuffix=".xsd" uri="wrong.xsd"/><uriSuffix uriSuffix="/b.xsd" uri="local/b.xsd"/>`,
  `<systemSuffix systemIdSuffix="b.xsd" uri="local/b.xsd"/>`,
  `<delegateURI uriStartString="${SITE}" catalog="local/catalog.xml"/>`,
  `<nextCatalog catalog="local/catalog.xml"/>`,
  `<group xml:base="local/"><uri name="${LOCATION}" uri="b.xsd"/></group>`,
])("%s", async (entries) => {
  expect(await elementNames(compileWith(entries))).toEqual(["{urn:b}right"]);
});

test("a local location wins over the entry for its namespace", async () => {
  const compiling = compileWith('<uri name="urn:b" uri="wrong.xsd"/>', {}, "local/b.xsd");
  expect(await elementNames(compiling)).toEqual(["{urn:b}right"]);
});

test("identifiers match however they are escaped", async () => {
  const entry = `<uri name="${SITE}é b.xsd" uri="local/b.xsd"/>`;
  expect(await elementNames(compileWith(entry, {}, `${SITE}%c3%a9%20b.xsd`))).toEqual([
    "{urn:b}right",
  ]);
});

test("delegation that finds nothing ends the search", async () => {
  const entries = `<delegateURI uriStartString="${SITE}" catalog="empty.xml"/>
    <nextCatalog catalog="local/catalog.xml"/>`;
  expect(await elementNames(compileWith(entries, { "empty.xml": catalog("") }))).toEqual([]);
});

test("a cycle of catalogs ends, and one that is absent is a warning", async () => {
  const entries = '<nextCatalog catalog="local/catalog.xml"/><nextCatalog catalog="gone.xml"/>';
  const { warnings } = await compileWith(entries, {}, `${SITE}other.xsd`);
  expect(warnings.map(({ code }) => code)).toEqual(["catalog", "schema_reference"]);
});

test("a file that is no catalog is an error", async () => {
  const compiling = compileWith("", { "catalog.xml": "<catalog/>" }, "local/b.xsd");
  expect(await diagnosticsOf(compiling)).toMatchObject([{ severity: "error", code: "catalog" }]);
});
