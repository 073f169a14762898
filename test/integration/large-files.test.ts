import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { outputOf, projectRoot, runCli, runNode } from "../support/project.js";
import { schemaDocument } from "../support/schemas.js";
import { temporaryFolder } from "../support/temporary-folder.js";

const MB = 2 ** 20;
const BODY = `<xs:element name="mail"><xs:complexType><xs:sequence>
  <xs:element name="line" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="file" type="xs:base64Binary"/>
</xs:sequence></xs:complexType></xs:element>`;

/** Runs `program`, which has `module`, the bytes of mail.xml as `xml` and its result as `streamed`, and gives what it returns. */
async function run(cwd: string, program: string): Promise<unknown> {
  const api = pathToFileURL(path.join(projectRoot, "dist/src/index.js")).href;
  const source = `
    import fs from "node:fs";
    import { compile, load } from ${JSON.stringify(api)};
    const schema = await compile({ schemas: ["mail.xsd"] });
    const module = await load(schema);
    const xml = fs.readFileSync("mail.xml");
    const streamed = await module.validateStream(fs.createReadStream("mail.xml"));
    console.log(JSON.stringify(${program}));`;
  return JSON.parse(outputOf(await runNode(["--input-type=module", "-e", source], { cwd })));
}

test("an attachment of 200 MB passes under the default limits", async () => {
  const cwd = temporaryFolder({ "mail.xsd": schemaDocument(BODY), "mail.xml": "<mail><file>" });
  // 57 octets to a line, as MIME has it. The octets come to 200 MB, and their base64 to more.
  const lines = 4000;
  const blocks = Math.ceil((200 * MB) / (57 * lines));
  const block = `${Buffer.alloc(57, 7).toString("base64")}\r\n`.repeat(lines);
  const file = path.join(cwd, "mail.xml");
  for (let count = 0; count < blocks; count++) fs.appendFileSync(file, block);
  fs.appendFileSync(file, "</file></mail>");
  expect(
    await run(
      cwd,
      `[streamed.errors, module.validate(xml).errors,
        Buffer.alloc(${blocks * lines * 57}, 7).equals(module.parse(xml).value.file)]`,
    ),
  ).toEqual([[], [], true]);
});

test("a document and a schema may each be one line of 50 MB", async () => {
  const record = `<line>é${"x".repeat(1009)}</line>`;
  const records = (50 * MB) / Buffer.byteLength(record);
  const cwd = temporaryFolder({
    "mail.xsd": schemaDocument(`<!--${"x".repeat(50 * MB)}-->${BODY.replaceAll("\n", "")}`),
    "mail.xml": `<mail>${record.repeat(records)}<file>?</file></mail>`,
  });
  const errors = [{ line: 1, column: 7 + records * record.length, code: "cvc-datatype-valid" }];
  expect(
    await run(
      cwd,
      "[streamed.errors, module.validate(xml).errors, module.safeParse(xml.toString()).errors]",
    ),
  ).toMatchObject([errors, errors, errors]);

  fs.writeFileSync(path.join(cwd, "mail.xsd"), schemaDocument(BODY));
  const { status, stdout } = await runCli(["validate", "mail.xml", "--schema", "mail.xsd"], {
    cwd,
  });
  expect(status).toBe(1);
  expect(stdout).toContain(`mail.xml:1:${errors[0]!.column}`);
  expect(stdout.length).toBeLessThan(2000);
});
