import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  isAmbiguous,
  isSubsumed,
  type Model,
  models,
  parseModel,
  toXsd,
} from "./support/content-models.js";
import { compileSchema, schemaDocument, schemaFaults } from "./support/schemas.js";

const VERSIONS = ["1.0", "1.1"] as const;
const RUNS = { seed: 20, numRuns: 120 };

const particle = (model: string | Model) => {
  if (typeof model !== "string") return toXsd(model);
  return model.startsWith("<") ? model : toXsd(parseModel(model));
};
const type = (model: string | Model) =>
  `<xs:complexType name="B">${particle(model)}</xs:complexType>`;
const derivation = (own: string | Model, base: string | Model, method = "restriction") =>
  `${type(base)}<xs:complexType name="D"><xs:complexContent>
    <xs:${method} base="B">${particle(own)}</xs:${method}></xs:complexContent></xs:complexType>`;
const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
const codes = async (body: string, xsdVersion: "1.0" | "1.1" = "1.1") =>
  (await schemaFaults(body, { xsdVersion })).map(({ code }) => code);

const SUBSTITUTES = `<xs:element name="head"/><xs:element name="one" substitutionGroup="head"/>
  <xs:element name="two" substitutionGroup="head"/>`;

describe("Unique Particle Attribution", () => {
  test.each([
    [
      "(a?, a)",
      'as the first child, "a" can match either element "a" here or element "a" at line 1',
    ],
    ["(b, a{1000000,1000001}, a)", 'after "b", "a" × 1000000, "a" can match'],
    ["((a, b){3,4}, a)", 'after ("a", "b") × 2, "a", "b", "a" can match'],
    ["((b?, a{2,4}){2}, b)", 'after "a" × 4, "b" can match'],
    ["(a & b & a)", 'as the first child, "a" can match'],
  ])("shows how %s is ambiguous", async (model, text) => {
    const message = expect.stringContaining(text) as string;
    expect(await schemaFaults(type(model))).toMatchObject([{ code: "cos-nonambig", message }]);
  });

  test.each(["(a{1000000}, a)", "(a{1,2}){2}", "((b?, a{2,3}){2}, b)"])(
    "accepts %s",
    async (model) => {
      expect(await codes(type(model))).toEqual([]);
    },
  );

  test("adds up the slack of nested iterations", async () => {
    expect(await codes(type("(((b?, a{2,3}){2}, c?){2}, b)"))).toEqual(["cos-nonambig"]);
  });

  test("lets an element win over a wildcard in XSD 1.1 only", async () => {
    expect(await codes(type("(a?, *)"), "1.0")).toEqual(["cos-nonambig"]);
    expect(await codes(type("(a?, *)"), "1.1")).toEqual([]);
  });

  test("sees the members of substitution groups", async () => {
    const choice = '<xs:choice><xs:element ref="head"/><xs:element ref="two"/></xs:choice>';
    expect(await codes(SUBSTITUTES + type(choice))).toEqual(["cos-nonambig"]);
  });

  test("reports an inherited ambiguity once", async () => {
    expect(await codes(derivation("(b)", "(a?, a)", "extension"))).toEqual(["cos-nonambig"]);
  });

  test.each(VERSIONS)("agrees with unrolling on random models in XSD %s", async (xsdVersion) => {
    const property = fc.asyncProperty(models(["a", "b", "c", "d", "*"], 3), async (model) => {
      const faults = await codes(type(model), xsdVersion);
      expect(faults.includes("cos-nonambig")).toBe(isAmbiguous(model, xsdVersion));
    });
    await fc.assert(property, RUNS);
  });
});

describe("model groups", () => {
  test("elements of one name need one type, also through a substitution group", async () => {
    const other = '<xs:element name="one" type="xs:int"/>';
    for (const first of ['<xs:element name="one"/>', '<xs:element ref="head"/>']) {
      const body = SUBSTITUTES + type(sequence(first + other));
      expect(await codes(body)).toEqual(["cos-element-consistent"]);
    }
  });

  test.each(VERSIONS)("an all group is the whole content in XSD %s", async (xsdVersion) => {
    const group = '<xs:group name="G"><xs:all><xs:element name="a"/></xs:all></xs:group>';
    for (const body of [
      group + type(sequence('<xs:group ref="G"/>')),
      group + type('<xs:group ref="G" maxOccurs="2"/>'),
      derivation("(c)", "(a & b)", "extension"),
    ]) {
      expect(await codes(body, xsdVersion)).toEqual(["cos-all-limited"]);
    }
  });

  test("groups that expand exponentially meet a limit, once", async () => {
    const groups = Array.from({ length: 60 }, (_, index) => {
      const content = index === 0 ? '<xs:element name="a"/>' : `<xs:group ref="G${index - 1}"/>`;
      return `<xs:group name="G${index}">${sequence(content + content)}</xs:group>`;
    });
    const body = groups.join("") + type('<xs:group ref="G59"/>');
    expect(await codes(body)).toEqual(["limit-content-model"]);
  });
});

describe("restriction", () => {
  test.each([
    // derived, base, the rule broken in XSD 1.0, what only the derived type accepts
    ["(a, c)", "(a, b?, c+)", undefined, undefined],
    ["(a{2,999999}, b)", "(a{0,1000000}, b?)", undefined, undefined],
    ["(b, a)", "(a & b & c?)", undefined, undefined],
    ["(a, b)", "(a | b){2}", undefined, undefined],
    ["(a, b{1,2})", "(*{2,3})", undefined, undefined],
    ["(b | a)", "(a | b)", "rcase-RecurseLax", undefined],
    ["(a & b)", "(a | b)*", "cos-particle-restrict", undefined],
    ["(a, b, a{0,999999})", "(a, b?)*", "rcase-Recurse", undefined],
    ["(a{0,3})", "(a{0,2})", "rcase-NameAndTypeOK", '"a" × 3'],
    ["(a{0,1000001})", "(a{0,1000000})", "rcase-NameAndTypeOK", '"a" × 1000001'],
    ["(a, c)", "(a, b, c)", "rcase-Recurse", '"a", "c"'],
    ["(a, b)?", "(a, b)", "rcase-Recurse", "no children"],
    ["(a, b, a)", "(a | b){1,2}", "rcase-MapAndSum", '"a", "b", "a"'],
    ["(b, c)", "(a & b & c)", "rcase-RecurseUnordered", '"b", "c"'],
    ["(a, b, c)", "(*{1,2})", "rcase-NSRecurseCheckCardinality", '"a", "b", "c"'],
  ])("%s of %s", async (own, base, code, excess) => {
    const message = expect.stringContaining(excess ? `content with ${excess}, and` : "") as string;
    const body = derivation(own, base);
    expect(await schemaFaults(body, { xsdVersion: "1.0" })).toMatchObject(
      code ? [{ code, message }] : [],
    );
    expect(await schemaFaults(body)).toMatchObject(
      excess ? [{ code: "cos-content-act-restrict", message }] : [],
    );
  });

  test.each([
    ['nillable="true"', "", "is nillable"],
    ['type="xs:int" fixed="2"', 'type="xs:int" fixed="1"', 'must keep the fixed value "1"'],
    ['type="xs:int" fixed="01"', 'type="xs:decimal" fixed="1.0"', undefined],
    ["", 'block="extension"', "must block extension"],
    ['type="xs:string"', 'type="xs:int"', 'must be a restriction of type "xs:int"'],
  ])("an element with [%s] for one with [%s]", async (own, base, text) => {
    const element = (attributes: string) => sequence(`<xs:element name="a" ${attributes}/>`);
    for (const xsdVersion of VERSIONS) {
      expect(
        await schemaFaults(derivation(element(own), element(base)), { xsdVersion }),
      ).toMatchObject(text ? [{ message: expect.stringContaining(text) as string }] : []);
    }
  });

  test.each(VERSIONS)(
    "members of a substitution group come in any order in XSD %s",
    async (version) => {
      const choice = '<xs:choice><xs:element ref="two"/><xs:element ref="one"/></xs:choice>';
      const body = SUBSTITUTES + derivation(choice, sequence('<xs:element ref="head"/>'));
      expect(await codes(body, version)).toEqual([]);
    },
  );

  test("a wildcard cannot stand for a local declaration", async () => {
    const body = derivation("(*)", "(a)");
    expect(await codes(body, "1.0")).toEqual(["cos-particle-restrict"]);
    expect(await codes(body, "1.1")).toEqual(["cos-content-act-restrict"]);
  });

  test("a wildcard cannot be weakened", async () => {
    const body = derivation("(*)", sequence("<xs:any/>"));
    expect(await codes(body, "1.0")).toEqual(["rcase-NSSubset"]);
    expect(await codes(body, "1.1")).toEqual(["cos-content-act-restrict"]);
  });

  test("a large all group is compared without trying its permutations", async () => {
    const names = Array.from({ length: 60 }, (_, index) => `e${index}?`);
    const [own, base] = [names.slice(1).reverse(), names].map((each) => `(${each.join(" & ")})`);
    expect(await codes(derivation(own!, base!))).toEqual([]);
  });

  test.each(VERSIONS)(
    "a redefined group must restrict the original in XSD %s",
    async (xsdVersion) => {
      const group = (model: string) =>
        `<xs:group name="G">${sequence(parseModel(model).items!.map(toXsd).join(""))}</xs:group>`;
      const resolve = () => ({
        uri: "file:///schemas/old.xsd",
        content: schemaDocument(group("(a, b?)")),
      });
      const redefine = (model: string) =>
        schemaFaults(`<xs:redefine schemaLocation="old.xsd">${group(model)}</xs:redefine>`, {
          xsdVersion,
          resolve,
        });
      expect(await redefine("(a, b)")).toEqual([]);
      expect(await redefine("(a, c)")).toMatchObject([{ code: "src-redefine" }]);
    },
  );

  test("XSD 1.1 agrees with unrolling on random pairs", async () => {
    const terms = ["a", "b"];
    const property = fc.asyncProperty(models(terms, 2), models(terms, 2), async (own, base) => {
      // Without items, a type has empty content, which is not compared by its particles.
      fc.pre(own.items!.length > 0 && base.items!.length > 0);
      const { warnings } = await compileSchema(derivation(own, base), { lenient: true });
      const faults = warnings.filter(({ code }) => code !== "cos-nonambig");
      expect(faults.length === 0).toBe(isSubsumed(own, base, terms));
    });
    await fc.assert(property, RUNS);
  });
});
