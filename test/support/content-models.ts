// Random content models, and a naive reading of them: every bound unrolled, every path followed.
import fc from "fast-check";

export interface Model {
  /** A compositor, an element name, or "*" for a wildcard. */
  term: string;
  items?: Model[];
  min: number;
  max: number;
}

const BOUNDS = [
  ...[
    [1, 1],
    [1, 1],
    [1, 1],
    [0, 1],
    [0, 1],
    [0, Infinity],
    [1, Infinity],
  ],
  ...[
    [2, 2],
    [2, 2],
    [3, 3],
    [0, 2],
    [1, 2],
    [2, 3],
    [2, 4],
    [2, Infinity],
  ],
];

export function models(terms: string[], depth: number): fc.Arbitrary<Model> {
  const bounds = fc.constantFrom(...BOUNDS);
  const leaf = fc
    .tuple(fc.constantFrom(...terms), bounds)
    .map(([term, [min, max]]) => ({ term, min: min!, max: max! }));
  const item = depth === 1 ? leaf : fc.oneof(leaf, models(terms, depth - 1));
  return fc
    .tuple(fc.constantFrom("sequence", "choice"), fc.array(item, { maxLength: 3 }), bounds)
    .map(([term, items, [min, max]]) => ({ term, items, min: min!, max: max! }));
}

export function toXsd({ term, items, min, max }: Model): string {
  const bounds = `minOccurs="${min}" maxOccurs="${max === Infinity ? "unbounded" : max}"`;
  if (items) return `<xs:${term} ${bounds}>${items.map(toXsd).join("")}</xs:${term}>`;
  if (term === "*") return `<xs:any processContents="skip" ${bounds}/>`;
  return `<xs:element name="${term}" ${bounds}/>`;
}

/** Reads the compact form `(a{2,3}, (b | c)*, *?)`, in which `&` joins an all group. */
export function parseModel(text: string): Model {
  const tokens = text.match(/\{.*?\}|\w+|\S/g)!;
  const parse = (): Model => {
    const model: Model = { term: tokens.shift()!, min: 1, max: 1 };
    if (model.term === "(") {
      model.term = "sequence";
      model.items = [parse()];
      for (let token = tokens.shift(); token !== ")"; token = tokens.shift()) {
        if (token !== ",") model.term = token === "|" ? "choice" : "all";
        model.items.push(parse());
      }
    }
    if (/^[?*+{]/.test(tokens[0] ?? "")) {
      const suffix = tokens.shift()!;
      const range = { "?": "0,1", "*": "0,", "+": "1," }[suffix] ?? suffix.slice(1, -1);
      const [min, max = min] = range.split(",");
      Object.assign(model, { min: Number(min), max: max === "" ? Infinity : Number(max) });
    }
    return model;
  };
  return parse();
}

interface State {
  id: number;
  skips: State[];
  edge?: { particle: Model; target: State };
}

/** A nondeterministic automaton. Its sets of states hold only those that can reach the end. */
export class NaiveMatcher {
  readonly start: State[];
  private readonly end: State = { id: 0, skips: [] };
  private size = 1;

  constructor(model: Model) {
    this.start = this.close([this.repeat(model, this.end)]);
  }

  accepts(states: State[]) {
    return states.includes(this.end);
  }

  particles(states: State[], name?: string) {
    const next = new Set(states.flatMap(({ edge }) => edge?.particle ?? []));
    return [...next].filter(({ term }) => name === undefined || term === name || term === "*");
  }

  take(states: State[], particles: Model[]) {
    return this.close(
      states.map(({ edge }) =>
        edge && particles.includes(edge.particle) ? edge.target : undefined,
      ),
    );
  }

  step(states: State[], name: string, xsdVersion: string) {
    const matching = this.particles(states, name);
    const elements = matching.filter(({ term }) => term !== "*");
    return this.take(states, xsdVersion === "1.1" && elements.length > 0 ? elements : matching);
  }

  private close(states: (State | undefined)[]) {
    const closed = new Set(states.filter((state) => state !== undefined));
    for (const state of closed) for (const next of state.skips) closed.add(next);
    return [...closed]
      .filter((state) => state.edge || state === this.end)
      .sort((a, b) => a.id - b.id);
  }

  private fork(...options: (State | undefined)[]): State | undefined {
    const skips = options.filter((state) => state !== undefined);
    return skips.length === 0 ? undefined : { id: this.size++, skips };
  }

  private repeat(model: Model, next: State | undefined): State | undefined {
    if (next === undefined) return undefined;
    let state = this.fork(next);
    if (model.max === Infinity)
      state!.skips.push(...(this.fork(this.once(model, state))?.skips ?? []));
    else
      for (let n = model.min; n < model.max; n++) state = this.fork(next, this.once(model, state));
    for (let n = 0; n < model.min; n++) state = this.once(model, state);
    return state;
  }

  private once(model: Model, next: State | undefined): State | undefined {
    const { term, items } = model;
    if (!items)
      return next && { id: this.size++, skips: [], edge: { particle: model, target: next } };
    if (term === "choice") return this.fork(...items.map((item) => this.repeat(item, next)));
    return items.reduceRight((after, item) => this.repeat(item, after), next);
  }
}

function key(...sets: State[][]) {
  return sets.map((states) => states.map(({ id }) => id).join()).join(" ");
}

export function isAmbiguous(model: Model, xsdVersion: string) {
  const matcher = new NaiveMatcher(model);
  const compete = ({ term: a }: Model, { term: b }: Model) =>
    a === b || (xsdVersion === "1.0" && (a === "*" || b === "*"));
  const reached = new Map([[key(matcher.start), matcher.start]]);
  for (const states of reached.values()) {
    const next = matcher.particles(states);
    if (next.some((a) => next.some((b) => a !== b && compete(a, b)))) return true;
    for (const particle of next) {
      const after = matcher.take(states, [particle]);
      reached.set(key(after), after);
    }
  }
  return false;
}

/** Whether the base accepts every sequence of the names that the derived model does. */
export function isSubsumed(derived: Model, base: Model, names: string[]) {
  const [own, other] = [new NaiveMatcher(derived), new NaiveMatcher(base)];
  const reached = new Map([[key(own.start, other.start), [own.start, other.start]]]);
  for (const [a, b] of reached.values()) {
    if (own.accepts(a!) && !other.accepts(b!)) return false;
    for (const name of names) {
      const after = [own.step(a!, name, "1.1"), other.step(b!, name, "1.1")];
      if (after[0]!.length > 0) reached.set(key(...after), after);
    }
  }
  return true;
}
