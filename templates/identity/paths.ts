// A path is matched from its last step upwards, against the open elements. So nothing is kept for
// a partial match, and only the paths that end in an element's name are tried on it.
import type { Frame } from "../engine/frame.js";
import type { ExpandedName, NameTable } from "../xml/names.js";
import type { Spelling } from "../xml/spelling.js";

/** A part that is undefined matches anything. */
export interface NameTest {
  readonly uri: string | undefined;
  readonly local: Spelling | undefined;
}

export interface Path {
  /** Whether it starts with `.//`, and so holds from every ancestor of its context as well. */
  readonly descendants: boolean;
  /** The last step comes first. */
  readonly steps: readonly NameTest[];
  readonly attribute: NameTest | undefined;
}

/** Reads an expression as `ConstraintRow` describes it. */
export function linkPaths(
  expression: string,
  uris: readonly string[],
  names: NameTable,
): Path[] {
  const linkTest = (test: string): NameTest => {
    if (test === "*") return { uri: undefined, local: undefined };
    const colon = test.indexOf(":");
    const { uri } = names.namespace(
      colon < 0 ? "" : uris[Number(test.slice(0, colon))]!,
    );
    const localName = test.slice(colon + 1);
    if (localName === "*") return { uri, local: undefined };
    names.declare(localName);
    return { uri, local: names.spelling(localName) };
  };
  return expression.split("|").map((path) => {
    const steps = path.split("/").filter((step) => step !== "." && step !== "");
    const attribute = path.includes("@")
      ? linkTest(steps.pop()!.slice(1))
      : undefined;
    return {
      descendants: path.startsWith(".//"),
      steps: steps.reverse().map(linkTest),
      attribute,
    };
  });
}

export function passes({ uri, local }: NameTest, name: ExpandedName): boolean {
  return (
    (local === undefined || local === name.local) &&
    (uri === undefined || uri === name.namespace.uri)
  );
}

/** The depth of the element from which the steps lead to `frame`, or 0 if there is none. */
export function contextDepth({ steps }: Path, frame: Frame): number {
  if (frame.depth <= steps.length) return 0;
  let at = frame;
  for (let index = 0; index < steps.length; index++) {
    if (!passes(steps[index]!, at)) return 0;
    at = at.parent!;
  }
  return at.depth;
}

/** Whether the path stays on its context element. */
export function isLocal(path: Path): boolean {
  return !path.descendants && path.steps.length === 0;
}

/** Deeper than any document, yet a small integer. */
export const ANY_DEPTH = 0x1fffffff;

/**
 * How many levels below their context the paths need to hear of every element. One that ends in a
 * name needs none, since the tables mark the declarations with that name.
 */
export function reachOf(paths: readonly Path[]): number {
  return paths.reduce(
    (reach, path) =>
      path.steps[0]?.local
        ? reach
        : Math.max(reach, path.descendants ? ANY_DEPTH : path.steps.length),
    0,
  );
}
