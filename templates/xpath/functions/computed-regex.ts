import { MAX_NESTING, PatternFault } from "../../patterns/cursor.js";
import { PikeMachine } from "../../patterns/pike-machine.js";
import { areFlags, SearchParser } from "../../patterns/search-parser.js";
import {
  buildSearchProgram,
  MAX_INSTRUCTIONS,
  type Searcher,
} from "../../patterns/search-program.js";
import { XPathError } from "../error.js";
import { headroom, MOST_HEADROOM } from "../steps.js";
import { Backtracker } from "./backtracker.js";
import type { Regex } from "./regex.js";

/** Documents may supply any number of expressions, so the cache is emptied at this total size. */
const MAX_CACHED_SIZE = 100_000;

const cache = /* @__PURE__ */ new Map<string, Searcher>();
let cachedSize = 0;

function compile(pattern: string, flags: string, scale: number): Searcher {
  if (!areFlags(flags))
    throw new XPathError(
      "FORX0001",
      `the only flags are "s", "m", "i" and "x"`,
    );
  const key = `${scale}${flags}/${pattern}`;
  let searcher = cache.get(key);
  if (searcher === undefined) {
    const parser = new SearchParser(
      pattern,
      flags,
      Math.floor(MAX_NESTING * scale),
    );
    const program = buildSearchProgram(
      parser.parse(),
      Math.floor(MAX_INSTRUCTIONS * scale),
    );
    searcher = parser.hasBackReference
      ? new Backtracker(program)
      : new PikeMachine(program);
    if (cachedSize > MAX_CACHED_SIZE) {
      cache.clear();
      cachedSize = 0;
    }
    cache.set(key, searcher);
    cachedSize += key.length + program.operations.length;
  }
  return searcher;
}

/** For a pattern or flags that are known only at run time. This brings in the Unicode tables. */
export function computedRegex(pattern: string, flags = ""): Regex {
  return () => {
    const scale = headroom();
    try {
      return compile(pattern, flags, scale);
    } catch (error) {
      if (
        error instanceof PatternFault &&
        error.isLimit &&
        scale < MOST_HEADROOM
      )
        error.message +=
          "; the option maxXPathSteps, above its default, allows more";
      throw error;
    }
  };
}
