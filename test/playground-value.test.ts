import { expect, test } from "vitest";
import { formatValue } from "../generated-examples/playground/src/format-value.js";

test("the playground writes what JSON cannot", () => {
  expect(
    formatValue({ id: 2n ** 64n, "a-b": new Uint8Array([0, 255]), odd: [NaN, -0, null] }),
  ).toBe(
    '{\n  id: 18446744073709551616n,\n  "a-b": new Uint8Array([0, 255]),\n  odd: [NaN, -0, null],\n}',
  );
});

test("the playground cuts a very deep value short, and says so", () => {
  let value: unknown = 1;
  for (let depth = 0; depth < 50_000; depth++) value = [value];
  expect(formatValue(value)).toContain("nested too deeply to show");
});
