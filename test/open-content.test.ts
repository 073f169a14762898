import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  type Content,
  contents,
  contentToXsd,
  isAmbiguous,
  NaiveContent,
  parseModel,
  restricts,
  toXsd,
} from "./support/content-models.js";
import { compileSchema, loadSchema, schemaFaults } from "./support/schemas.js";
import { BARE, rootWith } from "./support/serialization.js";

const NAMES = ["a", "b", "g", "z"];
const GLOBAL = '<xs:element name="g"/>';

const model = (text: string) => toXsd(parseModel(text));
const any = (attributes = "") => `<xs:any processContents="skip" ${attributes}/>`;
const open = (mode: string, attributes = "") =>
  `<xs:openContent mode="${mode}">${any(attributes)}</xs:openContent>`;
const xml = (children: string) => `<r>${children.replace(/./g, "<$&/>")}</r>`;
const derivation = (method: string, own: string, base: string) =>
  `<xs:complexType name="B">${base}</xs:complexType>
  ${rootWith(`<xs:complexContent><xs:${method} base="B">${own}</xs:${method}></xs:complexContent>`)}`;
const codes = async (body: string) => (await schemaFaults(body)).map(({ code }) => code);

async function accepted(body: string, candidates: string[]) {
  const module = await loadSchema(body);
  return candidates.filter((children) => module.validate(xml(children)).valid);
}

describe("open content", () => {
  const candidates = ["ab", "zab", "azb", "abz", "abza", "az", "z"];

  test("stands anywhere, or only at the end", async () => {
    expect(await accepted(rootWith(open("interleave") + model("(a, b)")), candidates)).toEqual([
      "ab",
      "zab",
      "azb",
      "abz",
      "abza",
    ]);
    expect(await accepted(rootWith(open("suffix") + model("(a, b)")), candidates)).toEqual([
      "ab",
      "abz",
      "abza",
    ]);
  });

  test("a default reaches empty types only on request, and none turns it off", async () => {
    const fallback = (attributes = "") =>
      `<xs:defaultOpenContent ${attributes}>${any()}</xs:defaultOpenContent>`;
    expect(await accepted(fallback() + rootWith(model("(a?)")), ["z"])).toEqual(["z"]);
    expect(await accepted(fallback() + rootWith(""), ["z"])).toEqual([]);
    expect(await accepted(fallback('appliesToEmpty="true"') + rootWith(""), ["z"])).toEqual(["z"]);
    expect(
      await accepted(fallback() + rootWith('<xs:openContent mode="none"/>' + model("(a?)")), ["z"]),
    ).toEqual([]);
  });

  test("an extension inherits it, and may only widen it", async () => {
    const base = open("suffix", 'notQName="y z"') + model("(a)");
    expect(
      await accepted(derivation("extension", model("(b)"), base), ["abx", "axb", "abz"]),
    ).toEqual(["abx"]);
    const wider = derivation("extension", open("interleave", 'notQName="x z"'), base);
    expect(await accepted(wider, ["xa", "ya", "za"])).toEqual(["xa", "ya"]);
    expect(await codes(derivation("extension", open("suffix"), open("interleave")))).toEqual([
      "cos-ct-extends",
    ]);
  });

  test.each([
    rootWith("<xs:openContent/>"),
    rootWith(open("none")),
    derivation("restriction", open("suffix"), open("suffix")),
  ])("its representation is checked: %#", async (body) => {
    expect(await codes(body)).toEqual(["src-ct"]);
  });

  test("a faulty restriction gets an example", async () => {
    const body = derivation(
      "restriction",
      open("interleave") + model("(a)"),
      open("suffix") + model("(a)"),
    );
    expect((await schemaFaults(body))[0]!.message).toContain(
      'an element in another namespace, "a"',
    );
  });

  test("a suffix must not take a child that the base declares", async () => {
    const [own, base] = ["suffix", "interleave"].map((mode) => open(mode) + model("(a & b?)"));
    expect(await codes(derivation("restriction", own!, base!))).toEqual([
      "cos-content-act-restrict",
    ]);
  });

  test("values hold it in $items or $any", async () => {
    const content = '<xs:sequence><xs:element name="a" type="xs:int"/></xs:sequence>';
    const interleaved = await loadSchema(rootWith(open("interleave") + content));
    expect(interleaved.parse("<r><z/><a>1</a></r>").value).toMatchObject({
      $items: [{ localName: "z" }, { name: "a", value: 1 }],
    });
    const suffixed = await loadSchema(rootWith(open("suffix") + content));
    expect(suffixed.parse("<r><a>1</a><a>x</a></r>").value).toMatchObject({
      a: 1,
      $any: [{ localName: "a" }],
    });
  });
});

describe("all groups", () => {
  test("take groups and extensions", async () => {
    const body = `<xs:group name="G"><xs:all><xs:element name="a" minOccurs="2" maxOccurs="3"/></xs:all></xs:group>
      ${derivation("extension", model("(c & d?)"), '<xs:all><xs:group ref="G"/><xs:element name="b"/></xs:all>')}`;
    expect(await accepted(body, ["caba", "abc", "aab", "daacab", "aaaabc"])).toEqual([
      "caba",
      "daacab",
    ]);
  });

  test("an extension keeps minOccurs", async () => {
    expect(await codes(derivation("extension", model("(c & d)?"), model("(a & b)")))).toEqual([
      "cos-particle-extend",
    ]);
  });

  test("large ones are compared member by member, with wildcards and open content too", async () => {
    const names = Array.from({ length: 40 }, (_, index) => `e${index}?`).join(" & ");
    const withWildcard = model(`(${names} & *{0,})`);
    expect(
      await codes(derivation("restriction", model(`(x & ${names} & *{0,})`), withWildcard)),
    ).toEqual([]);
    const withOpen = (mode: string, first: string) => open(mode) + model(`(${first} & ${names})`);
    const restriction = (own: string, base: string) => codes(derivation("restriction", own, base));
    expect(await restriction(withOpen("interleave", "a"), withOpen("interleave", "a?"))).toEqual(
      [],
    );
    expect(await restriction(withOpen("suffix", "a"), withOpen("suffix", "a"))).toEqual([]);
  });
});

describe("random content", () => {
  const unambiguous = contents().filter((content) => !isAmbiguous(content.model, "1.1"));

  test("validates as a naive matcher does, and comes back from its value", async () => {
    const walks = fc.array(fc.array(fc.nat(), { maxLength: 10, size: "max" }), { minLength: 3 });
    const property = fc.asyncProperty(unambiguous, walks, async (content, choices) => {
      const module = await loadSchema(GLOBAL + rootWith(contentToXsd(content)), { roots: ["r"] });
      const naive = new NaiveContent(content);
      for (const walk of choices) {
        let [children, progress] = ["", naive.start];
        for (const choice of walk) {
          const steps = NAMES.map((name) => [children + name, naive.step(progress, name)] as const);
          for (const [longer, after] of steps)
            expect(module.validate(xml(longer)).valid, longer).toBe(naive.accepts(after));
          const onward = steps.filter(([, after]) => after !== undefined);
          if (onward.length === 0) break;
          const [longer, after] = onward[choice % onward.length]!;
          [children, progress] = [longer, after!];
          if (!naive.accepts(progress)) continue;
          const root = module.parse(xml(children));
          const written = module.serialize(root, BARE);
          expect(module.parse(written)).toEqual(root);
          if (content.model.term !== "all") expect(written).toBe(xml(children));
        }
      }
    });
    await fc.assert(property, { seed: 20, numRuns: 120 });
  });

  test("restricts exactly when unrolling says so", async () => {
    // Unrelated contents seldom restrict each other, so half of the pairs share their particle.
    const pairs = fc
      .tuple(unambiguous, unambiguous, fc.boolean())
      .map(([own, base, alike]): Content[] => [alike ? { ...own, model: base.model } : own, base]);
    const verdicts = new Set<boolean>();
    const property = fc.asyncProperty(pairs, async ([own, base]) => {
      const body = GLOBAL + derivation("restriction", contentToXsd(own!), contentToXsd(base!));
      const { warnings } = await compileSchema(body, { lenient: true });
      verdicts.add(warnings.length === 0);
      expect(warnings.length === 0).toBe(restricts(own!, base!, NAMES));
    });
    await fc.assert(property, { seed: 20, numRuns: 300 });
    expect(verdicts.size).toBe(2);
  });
});
