import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { limitSchema } from "../support/limit-schema.js";
import { outputOf, projectRoot, runNode } from "../support/project.js";
import { schemaDocument } from "../support/schemas.js";

const entry = pathToFileURL(path.join(projectRoot, "dist/src/index.js")).href;

/** Runs `script` under a cap on the heap. Returns what it passed to `note`, and checks resident memory. */
async function underCap(megabytes: { heap: number; resident: number }, script: string) {
  const input = `
    import { compile, load } from ${JSON.stringify(entry)};
    const schema = ${JSON.stringify(schemaDocument(limitSchema("TEST")))};
    const asserting = async (test) =>
      load(await compile({ schemas: [{ uri: "file:///s.xsd", content: schema.replace("TEST", () => test) }] }));
    const module = await asserting("i");
    const notes = {};
    const note = (name, { errors }) => (notes[name] = errors.map(({ code }) => code).join() || "valid");
    const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
    async function* stream(start, piece, count = Infinity, end = "") {
      const bytes = Buffer.from(piece.repeat(65536 / piece.length));
      yield start;
      while (count-- > 0) yield bytes;
      yield end;
    }
    ${script}
    console.log(JSON.stringify([notes, process.resourceUsage().maxRSS / 1024]));`;
  const flags = [`--max-old-space-size=${megabytes.heap}`, "--input-type=module"];
  const [notes, resident] = JSON.parse(outputOf(await runNode(flags, { input })));
  expect(resident).toBeLessThan(megabytes.resident);
  return notes;
}

test("the defaults stop endless documents and bombs", async () => {
  const script = `
    note("depth", await module.validateStream(stream("", "<n>")));
    note("name", await module.validateStream(stream("<", "a")));
    note("attributes", await module.validateStream(stream("<any", " a=''")));
    note("doctype", await module.validateStream(stream("<!DOCTYPE any [", "<!ENTITY a 'b'>")));
    const laughs = "<!DOCTYPE any [<!ENTITY e0 ''>" + times(12, (n) => \`<!ENTITY e\${n + 1} '\${\`&e\${n};\`.repeat(10)}'>\`) + "]>";
    note("content", module.validate(laughs + "<any>&e12;</any>"));
    note("attribute", module.validate(laughs + "<any a='&e12;'/>"));
    note("tree", await module.validateStream(stream("<x>", "<i/>")));
    const document = "<x><i>" + "a".repeat(40) + "</i></x>";
    const doubling = (first, next) => \`for $v0 in \${first}\${times(40, (n) => \`, $v\${n + 1} in \${next("$v" + n)}\`)} return $v40\`;
    for (const [name, test] of Object.entries({
      range: "sum(1 to 1000000000) = 0",
      items: "exists(for $a in 1 to 100000, $b in 1 to 1000 return $b)",
      strings: doubling("string(i)", (v) => \`concat(\${v}, \${v})\`),
      squares: doubling("99", (v) => \`\${v} * \${v}\`),
      backReference: "matches(i, '^(a+)+\\\\1b')",
    }))
      note(name, (await asserting(test)).validate(document));`;
  expect(await underCap({ heap: 512, resident: 1000 }, script)).toEqual({
    depth: "limit-depth",
    name: "limit-name-length",
    attributes: "limit-attributes",
    doctype: "limit-doctype-length",
    content: "limit-entity-expansion",
    attribute: "limit-entity-expansion",
    tree: "limit-assertion-nodes",
    range: "limit-xpath",
    items: "limit-xpath",
    strings: "limit-xpath",
    squares: "limit-xpath",
    backReference: "limit-xpath",
  });
});

test("the defaults pass large values, and a string that is too long is an error", async () => {
  const script = `
    note("attachment", await module.validateStream(stream("<blob>", "AAAA", 4300, "</blob>")));
    note("line", await module.validateStream(stream("<line>", "a", 800, "</line>")));
    const lifted = { maxValueLength: Infinity };
    await module.parseEach(stream("<line>", "a", 8200, "</line>"), "/line", lifted).next().catch((error) => note("parse", error));
    try {
      module.serialize({ name: "x", value: { i: Array(60).fill("a".repeat(10_000_000)) } }, lifted);
    } catch (error) {
      note("serialize", error);
    }`;
  expect(await underCap({ heap: 800, resident: 2000 }, script)).toEqual({
    attachment: "valid",
    line: "valid",
    parse: "limit-memory",
    serialize: "limit-memory",
  });
});

test("with the limits lifted, nothing overflows the stack", async () => {
  const script = `
    const lifted = { maxDepth: Infinity, maxAttributes: Infinity };
    const levels = 1_000_000;
    const fewer = 100_000;
    function roundTrip(name, xml) {
      // Each function throws for an invalid document.
      notes[name] = module.serialize(module.parse(xml, lifted), lifted).length >= xml.length;
    }
    roundTrip("typed", "<n>".repeat(levels) + "</n>".repeat(levels));
    roundTrip("mixed", "<m>a".repeat(fewer) + "</m>".repeat(fewer));
    roundTrip("wildcard", "<any>" + "<a>".repeat(fewer) + "</a>".repeat(fewer) + "</any>");
    roundTrip("attributes", "<any" + times(150_000, (n) => \` a\${n}=""\`) + "/>");
    const { errors } = module.validate("<n>".repeat(fewer) + "<v>a</v>" + "</n>".repeat(fewer), lifted);
    notes.path = errors.map(({ path }) => path.slice(0, 4) + path.slice(-4)).join();
    const chain = (kind, sign) => times(50_000, (n) => \`<!ENTITY \${kind} e\${n + 1} '\${sign}e\${n};'>\`);
    note("entities", module.validate(\`<!DOCTYPE any [<!ENTITY e0 'a'>\${chain("", "&")}]><any a='&e50000;'>&e50000;</any>\`));
    note("parameters", module.validate(\`<!DOCTYPE any [<!ENTITY % e0 ''>\${chain("%", "&#37;")}%e50000;]><any/>\`));
    note("groups", module.validate(\`<!DOCTYPE any [<!ELEMENT any \${"(".repeat(200_000)}a\${")".repeat(200_000)}>]><any/>\`));`;
  expect(await underCap({ heap: 1500, resident: 2000 }, script)).toEqual({
    typed: true,
    mixed: true,
    wildcard: true,
    attributes: true,
    path: "/…/n/n/v",
    entities: "valid",
    parameters: "valid",
    groups: "valid",
  });
});
