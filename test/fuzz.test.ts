import { expect, test } from "vitest";
import { Random } from "../bench/random.js";
import { exercise } from "./fuzz/exercise.js";
import { randomInput, TARGETS } from "./fuzz/inputs.js";
import { shrink } from "./fuzz/shrink.js";

test.each(TARGETS)("the fuzzer's %s inputs get verdicts of every kind", async (target) => {
  const random = new Random(1);
  const outcomes = new Set();
  for (let count = 0; count < 100; count++)
    outcomes.add(await exercise(randomInput(target, random)));
  expect(outcomes).toEqual(new Set(["refused", "invalid", "valid"]));
});

test("shrinking keeps only what the failure needs", async () => {
  const input = {
    target: "schema",
    text: "<a><b x='1'/>y</a>",
    instance: "<r/>",
    variant: 0,
  } as const;
  const shrunk = await shrink(input, async ({ text }) => /x.*y/.test(text), Infinity);
  expect(shrunk).toEqual({ ...input, text: "xy", instance: "" });
});
