import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileGeneratedModule } from "../../test/support/generated-module.js";
import { outputOf, runCli } from "../../test/support/project.js";
import { reading, writing, type Contender } from "../contender.js";

/** What a user ships: the output of a built checkout's command line, compiled by tsc. */
export function xsdc(name: string, checkout: string): Contender {
  return {
    name,
    async prepare({ schema }, scratch) {
      const out = path.join(scratch, "generated");
      outputOf(await runCli(["generate", schema, "--out", out], { checkout }));
      const index = await compileGeneratedModule(out, path.join(scratch, "compiled"));
      const { validate, parse, safeParse, serialize } = await import(pathToFileURL(index).href);
      // An earlier revision may lack an operation.
      return {
        validate: { validates: true, run: reading((bytes) => validate(bytes).valid) },
        parse: safeParse && { validates: true, run: reading((bytes) => safeParse(bytes).valid) },
        serialize: serialize && { validates: true, run: writing(parse, serialize) },
      };
    },
  };
}
