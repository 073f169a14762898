// Where the parameters of a schema attach to the engine. The code is in templates/assertions.
import type { ValueContext } from "../datatypes/simple-type.js";
import { quote } from "./errors.js";

type Item = string | number | bigint | boolean;

/** By name, which is `{uri}name` for one in a namespace. */
export type Params = Readonly<
  Record<string, Item | readonly Item[] | undefined>
>;

/** Gives every parameter its value for one validation. Throws a `RangeError` for a bad one. */
export type ParameterBinder = (
  params: Params | undefined,
  episode: ValueContext,
) => ValueContext["parameters"];

/** For a schema that declares none. */
export const noParameters: ParameterBinder = (params) => {
  for (const name in params)
    throw new RangeError(`the schema has no parameter ${quote(name)}`);
  return undefined;
};
