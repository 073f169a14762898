import path from "node:path";
import { expect, test } from "vitest";
import { compile, generate, load } from "xsdc";
import { bundleValidate } from "./support/bundle.js";
import { projectRoot } from "./support/project.js";

const order = await compile({ schemas: [path.join(projectRoot, "bench/order/order.xsd")] });

test.each([
  [[], 40_500],
  [["orders"], 37_500],
])("with the roots %j, validate for the order schema fits in %i bytes", async (roots, most) => {
  const { gzipped, text } = await bundleValidate(order, { roots });
  expect(text).toContain("urn:example:order");
  expect(gzipped).toBeLessThanOrEqual(most);
});

test("types that are named after their elements keep the names that the tables leave out", async () => {
  const pairs = Array.from(
    { length: 60 },
    (_, n) => `<xs:element name="e${n}" type="e${n}Kind"/>
      <xs:simpleType name="e${n}Kind">
        <xs:restriction base="xs:int"><xs:maxInclusive value="${n}"/></xs:restriction>
      </xs:simpleType>`,
  );
  const content = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${pairs.join("")}
    <xs:element name="other" type="e7Kind"/>
    <xs:element name="anonymous"><xs:complexType/></xs:element>
  </xs:schema>`;
  const schema = await compile({ schemas: [{ uri: "kinds.xsd", content }] });
  const tables = (await generate(schema)).find((file) => file.path === "tables.ts")!.text;
  expect(tables).toContain('withTypeNames("Kind"');
  expect(tables).not.toContain('["e7Kind"');

  const { validate, validateValue } = await load(schema);
  expect(["7", "8"].map((text) => validateValue("e7Kind", text).valid)).toEqual([true, false]);
  const typed = (name: string, type: string) =>
    `<${name} xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="${type}">1</${name}>`;
  expect(validate(typed("other", "e7Kind")).valid).toBe(true);
  expect(validate(typed("anonymous", "anonymousKind")).errors[0]!.message).toMatch(/names no type/);
});
