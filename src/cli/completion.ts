import type { FallbackCompletionFunction } from "yargs";

/**
 * yargs offers the flags wherever it has nothing else, which would keep the shell from offering
 * files. So they are offered only after a dash.
 */
export const completeWord: FallbackCompletionFunction = (current, _argv, byDefault, done) => {
  byDefault((_error, words = []) => {
    done(current.startsWith("-") ? words : words.filter((word) => !word.startsWith("-")));
  });
};
