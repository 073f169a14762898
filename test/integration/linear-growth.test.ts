import { beforeAll, expect, test } from "vitest";
import { generateModule, scratchFolder } from "../../bench/fresh-process.js";
import { measureShape } from "../../bench/scaling/measure.js";
import { shapes } from "../../bench/scaling/shapes.js";

const folder = scratchFolder("linear-growth");
let module: string;
beforeAll(async () => {
  module = await generateModule("scaling/shapes.xsd", folder);
});

// A wrong number of errors rejects. Buffers are outside the heap, so the resident size counts too.
test.each(shapes)("finishes under a cap on memory: $name", async (shape) => {
  const nodeFlags = ["--max-old-space-size=256"];
  const costs = await measureShape(shape, 10, { module, folder, nodeFlags });
  expect(costs.at(-1)!.peakBytes).toBeLessThan(400e6);
});
