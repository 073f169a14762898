import { PikeMachine } from "../../patterns/pike-machine.js";
import {
  buildSearchProgram,
  type Searcher,
} from "../../patterns/search-program.js";
import { unpackSearchExpression } from "../../patterns/search-table.js";
import { Backtracker } from "./backtracker.js";

/** A regular expression with its flags. Its program is built when it is first used. */
export type Regex = () => Searcher;

export function linearRegex(table: string): Regex {
  let searcher: Searcher | undefined;
  return () =>
    (searcher ??= new PikeMachine(
      buildSearchProgram(unpackSearchExpression(table)),
    ));
}

/** For an expression with back-references. */
export function backtrackingRegex(table: string): Regex {
  let searcher: Searcher | undefined;
  return () =>
    (searcher ??= new Backtracker(
      buildSearchProgram(unpackSearchExpression(table)),
    ));
}
