import { quote } from "../engine/errors.js";

/** A namespace name in braces may hold slashes. */
const STEP = /\/((?:\{[^}]*\})?[^/{}]+)/g;

/** The names in a path such as `/catalog/item`. */
export function pathSteps(path: string): string[] {
  const names = [...path.matchAll(STEP)].map(([, name]) => name!);
  if (`/${names.join("/")}` === path && names.length > 0) return names;
  throw new RangeError(
    `the path ${quote(path)} must be element names, each after a "/"`,
  );
}
