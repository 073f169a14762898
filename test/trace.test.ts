import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, load, SchemaError, type TraceStep } from "../src/index.js";
import { contents, contentToXsd, type Model, models } from "./support/content-models.js";
import { NaiveContent, NaiveMatcher, parseModel, toXsd } from "./support/content-models.js";
import { compileSchema, loadSchema, schemaDocument } from "./support/schemas.js";
import { checkTrace, stepsOf, tagsOf } from "./support/trace.js";

const root = (content: string, attributes = "") =>
  `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
const documentOf = (children: string) => `<r>${children.replace(/./g, "<$&/>")}</r>`;
const loadModel = (model: string) => loadSchema(root(toXsd(parseModel(model))));

/** Groups as brackets after their iteration, and elements by name and iteration. */
function outline(steps: TraceStep[]) {
  const words = steps.slice(1, -1).flatMap((step) => {
    if (!("node" in step)) return step.direction === "parent" ? ")" : `${step.iteration}(`;
    if (step.direction === "text") return `"${step.text}"`;
    const mark = { element: "", wildcard: "*", unexpected: "!" }[step.kind];
    return step.direction === "parent" ? [] : `${mark}${step.node.name}${step.iteration}`;
  });
  return words.join(" ").replaceAll("( ", "(").replaceAll(" )", ")");
}

test.each([
  ["(a+, (b | c)*)", "aabc", "1(a1 a2 1(b1) 2(c1))"],
  ["(a{1,2}){2}", "aa", "1(a1) 2(a1)"],
  ["(a{2,3}){2}", "aaaa", "1(a1 a2) 2(a1 a2)"],
  ["(a{2,3}){2}", "aaaaaa", "1(a1 a2 a3) 2(a1 a2 a3)"],
  ["(a{2,3})*", "aaaa", "1(a1 a2) 2(a1 a2)"],
  ["(a?, b?){2,3}", "ba", "1(b1) 2(a1)"],
  ["(a{1,2} & b)", "aba", "1(a1 b1 a2)"],
  ["(a, *)", "ax", "1(a1 *x1)"],
  ["(a, b)", "axb", "1(a1 !x1 b1)"],
])("%s takes %s as %s", async (model, children, expected) => {
  expect(outline(stepsOf(await loadModel(model), documentOf(children)))).toBe(expected);
});

test("large bounds on nested groups are met", async () => {
  const schema = await compileSchema(root(toXsd(parseModel("(a{1,1000}, b?){1000}"))));
  const xml = documentOf("a".repeat(5000));
  const module = await load(schema);
  expect(() => checkTrace(schema, stepsOf(module, xml), tagsOf(xml))).not.toThrow();
});

test("the check of a trace refuses one that is greedy, or lacks an element", async () => {
  const schema = await compileSchema(root(toXsd(parseModel("(a{1,2}){2}"))));
  const xml = documentOf("aa");
  const steps = stepsOf(await load(schema), xml);
  const greedy = steps
    .toSpliced(4, 2)
    .map((step, at) => (at === 6 ? { ...step, iteration: 1 } : step));
  expect(() => checkTrace(schema, greedy, tagsOf(xml))).toThrow("too few iterations");
  expect(() => checkTrace(schema, steps.toSpliced(2, 2), tagsOf(xml))).toThrow("other elements");
});

test("gives text, and open content where it stands", async () => {
  const module = await loadSchema(
    root(
      `<xs:openContent><xs:any processContents="skip"/></xs:openContent>
      <xs:sequence><xs:element name="a" type="xs:int" maxOccurs="2"/></xs:sequence>`,
      `mixed="true"`,
    ),
  );
  expect(outline(stepsOf(module, "<r>x<a> 1</a><o>y<p/></o><a>2</a>z</r>"))).toBe(
    `"x" 1(a1 " 1" *o1 "y" *p1 a2 "2" "z")`,
  );
});

test.each(["(a+)+", "(a{1,2}){2}"])("an element of %s gets its value back", async (model) => {
  const module = await loadModel(model);
  const ended: string[] = [];
  const listener = module.trace<string>({
    startElement: ({ node }, parent = "") => `${parent}/${node.name}@${node.column}`,
    endElement: (_, value) => ended.push(value),
  });
  module.validate("<r><a><x/></a><a/></r>", { listeners: [listener] });
  expect(ended).toEqual(["/r@1/a@4/x@7", "/r@1/a@4", "/r@1/a@15", "/r@1"]);
});

test("steps arrive as the document streams", async () => {
  const module = await loadModel("(a* | b{2})*");
  let started = 0;
  const listeners = [module.trace({ startElement: () => started++ })];
  module.createValidator({ listeners }).write(`<r>${"<a/>".repeat(100)}`);
  expect(started).toBeGreaterThan(90);
});

test.each(["file:///home/a/", "file:///srv/b/c/"])(
  "locations under %s are relative",
  async (home) => {
    const parts = { a: `${home}x/parts/a.xsd`, b: `${home}b.xsd`, c: "file:///opt/cache/c.xsd" };
    const members = Object.keys(parts).map((name) => `<xs:group ref="${name}"/>`);
    const main = schemaDocument(root(`\n<xs:sequence>${members.join("")}</xs:sequence>`));
    const groups = Object.entries(parts).map(([name, uri]) => ({
      uri,
      content: schemaDocument(
        `<xs:group name="${name}"><xs:choice>\n\n <xs:element name="${name}"/></xs:choice></xs:group>`,
      ),
    }));
    const schema = await compile({
      schemas: [{ uri: `${home}x/main.xsd`, content: main }, ...groups],
    });
    const places = stepsOf(await load(schema), documentOf("abc"))
      .filter(({ direction, kind }) => direction === "child" && kind !== "choice")
      .map(({ location }) => Object.values(location!).join(":"));
    expect(places.slice(1)).toEqual([
      "main.xsd:2:1",
      "parts/a.xsd:3:2",
      "../b.xsd:3:2",
      ".../c.xsd:3:2",
    ]);
  },
);

interface Follower<State> {
  start: State;
  step(state: State, name: string): State | undefined;
  accepts(state: State): boolean;
}

/** Checks the trace of each valid start of each walk, and returns how many there were. */
async function checkWalks<State>(
  xsd: string,
  names: string[],
  naive: Follower<State>,
  walks: number[][],
) {
  const schema = await compileSchema(`${root(xsd)}<xs:element name="g"/>`).catch((error) => {
    if (!(error instanceof SchemaError)) throw error;
  });
  if (!schema) return 0;
  const module = await load(schema);
  let checked = 0;
  for (const walk of walks) {
    let [children, state] = ["", naive.start];
    for (const choice of walk) {
      const open = names.filter((name) => naive.step(state, name) !== undefined);
      const name = open[choice % open.length];
      if (name === undefined) break;
      [children, state] = [children + name, naive.step(state, name)!];
      if (!naive.accepts(state)) continue;
      const xml = documentOf(children);
      checkTrace(schema, stepsOf(module, xml), tagsOf(xml));
      checked++;
    }
  }
  return checked;
}

const walks = fc.array(fc.array(fc.nat(), { maxLength: 24, size: "max" }), {
  minLength: 3,
  maxLength: 3,
});
const RUNS = 200;

test("the traces of random nested groups stay within bounds", async () => {
  let checked = 0;
  const property = fc.asyncProperty(models(["a"], 3), walks, async (shape, choices) => {
    // With a name of its own for each particle, no model is ambiguous.
    const names: string[] = [];
    const rename = (each: Model): Model => {
      if (each.items) return { ...each, items: each.items.map(rename) };
      names.push(String.fromCodePoint(0x430 + names.length));
      return { ...each, term: names.at(-1)! };
    };
    const model = rename(shape);
    const matcher = new NaiveMatcher(model);
    const naive: Follower<typeof matcher.start> = {
      start: matcher.start,
      step: (states, name) => [matcher.step(states, name, "1.1")].find(({ length }) => length > 0),
      accepts: (states) => matcher.accepts(states),
    };
    checked += await checkWalks(toXsd(model), names, naive, choices);
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS });
  expect(checked).toBeGreaterThan(1000);
});

test("so do those with wildcards, all groups and open content", async () => {
  let checked = 0;
  const property = fc.asyncProperty(contents(), walks, async (content, choices) => {
    const naive = new NaiveContent(content);
    checked += await checkWalks(contentToXsd(content), ["a", "b", "g", "x"], naive, choices);
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS / 2 });
  expect(checked).toBeGreaterThan(500);
});
