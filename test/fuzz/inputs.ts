import fs from "node:fs";
import path from "node:path";
import type { Random } from "../../bench/random.js";
import { examples } from "../support/examples.js";
import { expand, mutate } from "./grammar.js";
import { DOCUMENT, PATTERN, SCHEMA, XPATH } from "./grammars.js";

export const TARGETS = ["scanner", "pattern", "xpath", "schema"] as const;
export type Target = (typeof TARGETS)[number];

export interface Input {
  target: Target;
  /** A document's bytes, a pattern, an expression or a schema document. */
  text: string;
  /** The value or document to validate, if `text` is compiled. */
  instance: string;
  /** The example that the input derives from. */
  example?: string;
  /** Chooses among options: the version of XSD, the size of chunks and so on. */
  variant: number;
}

const samples = examples.map(({ name, folder }) => ({
  name,
  schema: fs.readFileSync(path.join(folder, `${name}.xsd`), "utf8"),
  documents: ["valid", "invalid"].map((kind) =>
    fs.readFileSync(path.join(folder, "documents", `${kind}.xml`)),
  ),
}));

function valuesInSamples(attribute: RegExp) {
  return samples.flatMap(({ schema }) => [...schema.matchAll(attribute)].map((found) => found[1]!));
}

const patterns = valuesInSamples(/pattern value="([^"]*)"/g);
const expressions = valuesInSamples(/ test="([^"]*)"/g);

type Texts = Omit<Input, "target" | "variant">;

function scanner(random: Random): Texts {
  const fragment = () => expand(DOCUMENT, "«fragment»", random);
  if (random.chance(40)) {
    const { name, documents } = random.pick(samples);
    const text = mutate(random.pick(documents).toString("latin1"), random, fragment);
    return { text, instance: "", example: name };
  }
  let text = expand(DOCUMENT, "«document»", random);
  if (random.chance(5)) text = `\xff\xfe${Buffer.from(text, "utf16le").toString("latin1")}`;
  return { text: random.chance(40) ? mutate(text, random, fragment) : text, instance: "" };
}

function pattern(random: Random): Texts {
  const fragment = () => expand(PATTERN, random.pick(["«piece»", ..."()[]{}|\\-^,"]), random);
  const text = random.chance(10) ? random.pick(patterns) : expand(PATTERN, "«pattern»", random);
  const instance = expand(PATTERN, "«value»«value?»", random);
  return { text: random.chance(30) ? mutate(text, random, fragment) : text, instance };
}

function xpath(random: Random): Texts {
  const pieces = ["«operand»", " «operator» ", "«step»", "(:", ..."()[]$'/@:"];
  const fragment = () => expand(XPATH, random.pick(pieces), random);
  const text = random.chance(5) ? random.pick(expressions) : expand(XPATH, "«expression»", random);
  const instance = expand(XPATH, '<r n="«count»"><a>1</a><a>2</a><b>«value»<a/></b></r>', random);
  return { text: random.chance(20) ? mutate(text, random, fragment) : text, instance };
}

/** Gives attributes the values of others, which makes cycles and references of the wrong kind. */
function crossValues(schema: string, random: Random) {
  const attribute = / (\w+)="([^"]*)"/g;
  const all = [...schema.matchAll(attribute)];
  return schema.replace(attribute, (whole, name: string) => {
    if (random.integer(0, all.length) > 1) return whole;
    const sources = all.filter((other) => other[1] === name || other[1] === "name");
    return ` ${name}="${random.pick(sources)[2]}"`;
  });
}

function schema(random: Random): Texts {
  const fragment = () => expand(SCHEMA, "«fragment»", random);
  const change = (text: string) =>
    random.chance(50) ? mutate(text, random, fragment) : crossValues(text, random);
  if (random.chance(20)) {
    const { name, schema, documents } = random.pick(samples);
    return { text: change(schema), instance: random.pick(documents).toString(), example: name };
  }
  const root = '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">«schema»</xs:schema>';
  const prolog = random.chance(5) ? expand(DOCUMENT, "«doctype»", random) : "";
  const text = prolog + expand(SCHEMA, root, random);
  const instance = expand(SCHEMA, "«instance»", random);
  return { text: random.chance(25) ? change(text) : text, instance };
}

export function randomInput(target: Target, random: Random): Input {
  const texts = { scanner, pattern, xpath, schema }[target](random);
  return { target, ...texts, variant: random.integer(0, 9999) };
}
