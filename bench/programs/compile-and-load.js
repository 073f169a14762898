// Argument: the options of `compile`, as JSON.
import { argv } from "node:process";
import { compile, load } from "xsdc";

await load(await compile(JSON.parse(argv[2])));
