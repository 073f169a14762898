import { expect, test } from "vitest";
import { CHAINS } from "../support/long-chains.js";
import { outputOf, projectRoot, runNode } from "../support/project.js";
import { schemaDocument } from "../support/schemas.js";

const PROGRAM = `
  import { json } from "node:stream/consumers";
  import { compile, load } from "./dist/src/index.js";
  const outcomes = {};
  for (const [name, content] of await json(process.stdin)) {
    try {
      const module = await load(await compile({ schemas: [{ uri: "file:///a.xsd", content }] }));
      outcomes[name] = module.validate(module.serialize(module.parse("<r/>"))).valid;
    } catch (error) {
      outcomes[name] = error.diagnostics?.map(({ code }) => code).join() ?? error.stack;
    }
  }
  console.log(JSON.stringify({ outcomes, megabytes: process.resourceUsage().maxRSS / 1024 }));`;

async function outcomesAt(links: number) {
  const schemas = Object.entries(CHAINS).map(([name, body]) => [name, schemaDocument(body(links))]);
  const args = ["--max-old-space-size=256", "--input-type=module", "--eval", PROGRAM];
  const run = await runNode(args, { cwd: projectRoot, input: JSON.stringify(schemas) });
  const { outcomes, megabytes } = JSON.parse(outputOf(run));
  expect(megabytes).toBeLessThan(512);
  return outcomes;
}

const every = (outcome: unknown) =>
  Object.fromEntries(Object.keys(CHAINS).map((name) => [name, outcome]));

test("chains just within the default depth compile, unless they double at each link", async () => {
  expect(await outcomesAt(495)).toEqual({
    ...every(true),
    "doubling groups": "limit-content-model",
    "doubling unions": "limit-union-size",
  });
});

test("longer chains get one diagnostic", async () => {
  expect(await outcomesAt(3000)).toEqual({
    ...every("limit-depth"),
    "child types": true,
    groups: "limit-content-model",
    "doubling groups": "limit-content-model",
  });
});
