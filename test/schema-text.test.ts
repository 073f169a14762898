// Whatever a schema holds stays text in the code that is emitted for it.
import vm from "node:vm";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile, generate, load } from "../src/index.js";
import { schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const TEXTS = [
  "*/ injected(); /*",
  "**// injected()",
  "`+injected()+` ${injected()}",
  '"+injected()+" \\"+injected()//',
  "'+injected()+'\\",
  "a\u2028injected()\u2029injected()\ninjected()\rinjected()",
  "</script><SCRIPT>injected()<!--",
  "@ts-nocheck",
  "/**$blank*/",
  "\n@ts-expect-error\n// @ts-ignore\n/** @internal",
  "\n//# sourceMappingURL=injected\n",
  "\u202einjected $& $' $`",
];

const escape = (text: string) => text.replace(/[&<"\n\r]/g, (found) => `&#${found.charCodeAt(0)};`);
const asPattern = (text: string) => text.replace(/[\\|.?*+(){}[\]]/g, "\\$&");
const asLiteral = (text: string) => `'${text.replaceAll("'", "''")}'`;

function placesFor(text: string, index: number) {
  const value = escape(text);
  const literal = escape(asLiteral(text));
  const note = `<xs:annotation><xs:documentation>${value}</xs:documentation></xs:annotation>`;
  return `<xs:annotation><xs:appinfo><saxon:param name="p${index}" as="xs:string" select="${literal}"/></xs:appinfo></xs:annotation>
    <xs:simpleType name="t${index}">${note}<xs:restriction base="xs:string">
      <xs:enumeration value="${value}">${note}</xs:enumeration><xs:pattern value="${escape(asPattern(text))}"/>
      <xs:assertion test="$value = ${literal}" saxon:message="${value}"/></xs:restriction></xs:simpleType>
    <xs:element name="e${index}">${note}<xs:complexType>
      <xs:sequence><xs:element name="v" type="t${index}" default="${value}">${note}
        <xs:alternative test="@a = ${literal}" type="t${index}"/></xs:element></xs:sequence>
      <xs:attribute name="a" type="xs:string" fixed="${value}">${note}</xs:attribute>
      <xs:assert test="@a = ${literal}"/></xs:complexType></xs:element>`;
}

const NAMESPACE = "urn:*/injected()/*</script>`${injected()}";
const attributes = `xmlns:saxon="http://saxon.sf.net/" xmlns="${escape(NAMESPACE)}" targetNamespace="${escape(NAMESPACE)}"`;
const content = schemaDocument(TEXTS.map(placesFor).join(""), attributes);
const compiling = () => compile({ schemas: [{ uri: `file:///${TEXTS.join("")}.xsd`, content }] });

function expectTextsKept({ parse }: { parse(xml: string): unknown }) {
  TEXTS.forEach((text, index) => {
    const xml = `<p:e${index} xmlns:p="${escape(NAMESPACE)}"><v>${escape(text)}</v></p:e${index}>`;
    expect(parse(xml)).toMatchObject({ value: { a: text, v: text } });
  });
}

/** The identifiers of a file, and its JSDoc tags with their `@`. */
function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [ts.isJSDoc(node.parent.parent) ? `@${node.text}` : node.text];
  return node.getChildren().flatMap(namesIn);
}

test("in a loaded module", async () => {
  expectTextsKept(await load(await compiling()));
});

test.each(["ts", "js"] as const)("in the files for the target %s", async (target) => {
  const files = await generate(await compiling(), { target });
  const own = files.filter(({ path }) => !path.startsWith("runtime/"));
  expect(own.filter(({ text }) => text.includes("injected")).length).toBeGreaterThan(2);
  for (const { path, text } of own) {
    const names = namesIn(ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true));
    expect(
      names.filter((name) => /^(injected|@internal|@ts-.*)$/.test(name)),
      path,
    ).toEqual([]);
    expect(text, path).not.toMatch(/[\u2028\u2029\u202e\r]|^[\s/*]*@ts-|^\s*\/\/#/im);
    if (!path.endsWith(".d.ts")) expect(text, path).not.toMatch(/<\/?script|<!--/i);
    expect(ts.transpileModule(text, { reportDiagnostics: true }).diagnostics, path).toEqual([]);
  }

  const folder = temporaryFolder(Object.fromEntries(files.map(({ path, text }) => [path, text])));
  const entryPoints = [`${folder}/index.${target}`];
  const bundle = buildSync({ entryPoints, bundle: true, globalName: "xml", write: false });
  const code = `${bundle.outputFiles[0]!.text}; xml`;
  expectTextsKept(vm.runInNewContext(code, { TextEncoder, TextDecoder }));
});
