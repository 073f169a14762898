// Random content models, and a naive reading of them: every bound unrolled, every path followed.
import fc from "fast-check";

export interface Model {
  /** A compositor, an element name, or "*" for a wildcard. */
  term: string;
  items?: Model[];
  /** For a wildcard: the items of `notQName`. */
  not?: string[];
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

const NOT_QNAMES = fc.subarray(["a", "b", "##defined", "##definedSibling"], { maxLength: 2 });

function allGroups(terms: string[]): fc.Arbitrary<Model> {
  const member = (term: string) =>
    fc.constantFrom(...BOUNDS).map(([min, max]) => ({ term, min: min!, max: max! }));
  return fc
    .tuple(
      fc.shuffledSubarray(terms, { minLength: 1 }).chain((some) => fc.tuple(...some.map(member))),
      fc.constantFrom(0, 1, 1),
    )
    .map(([items, min]) => ({ term: "all", items, min, max: 1 }));
}

/** A content type of XSD 1.1, in a schema whose only global element that a child names is "g". */
export interface Content {
  model: Model;
  open: { mode: string; not: string[] } | undefined;
}

export function contents(): fc.Arbitrary<Content> {
  const terms = ["a", "b", "*"];
  const open = fc.record({ mode: fc.constantFrom("interleave", "suffix"), not: NOT_QNAMES });
  const restrict = (model: Model, not: string[]): Model =>
    model.items
      ? { ...model, items: model.items.map((item) => restrict(item, not)) }
      : { ...model, not };
  return fc
    .tuple(
      fc.oneof(models(terms, 2), allGroups(terms)).filter(({ items }) => items!.length > 0),
      NOT_QNAMES,
      fc.option(open, { nil: undefined, freq: 3 }),
    )
    .map(([model, not, open]) => ({ model: restrict(model, not), open }));
}

export function contentToXsd({ model, open }: Content) {
  if (open === undefined) return toXsd(model);
  const any = `<xs:any processContents="skip" notQName="${open.not.join(" ")}"/>`;
  return `<xs:openContent mode="${open.mode}">${any}</xs:openContent>${toXsd(model)}`;
}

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

export function toXsd({ term, items, min, max, not }: Model): string {
  const bounds = `minOccurs="${min}" maxOccurs="${max === Infinity ? "unbounded" : max}"`;
  if (items) return `<xs:${term} ${bounds}>${items.map(toXsd).join("")}</xs:${term}>`;
  const except = not ? ` notQName="${not.join(" ")}"` : "";
  if (term === "*") return `<xs:any processContents="skip" ${bounds}${except}/>`;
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
    if (term === "all") return next && this.interleave(items, next);
    return items.reduceRight((after, item) => this.repeat(item, after), next);
  }

  /** One state for each combination of counts. */
  private interleave(items: Model[], next: State) {
    const known = new Map<string, State>();
    const stateAt = (counts: number[]): State => {
      if (known.has(counts.join())) return known.get(counts.join())!;
      const state: State = { id: this.size++, skips: [] };
      known.set(counts.join(), state);
      if (items.every(({ min }, at) => counts[at]! >= min)) state.skips.push(next);
      items.forEach((particle, at) => {
        if (counts[at] === particle.max) return;
        const count = Math.min(
          counts[at]! + 1,
          particle.max === Infinity ? particle.min : Infinity,
        );
        const target = stateAt(counts.with(at, count));
        state.skips.push({ id: this.size++, skips: [], edge: { particle, target } });
      });
      return state;
    };
    return stateAt(items.map(() => 0));
  }
}

function key(...sets: State[][]) {
  return sets.map((states) => states.map(({ id }) => id).join()).join(" ");
}

export interface Progress {
  states: State[];
  inSuffix: boolean;
  /** Whether an element particle took the last child. */
  declared: boolean;
}

/** Clause by clause after Element Sequence Locally Valid (Complex Content). */
export class NaiveContent {
  readonly start: Progress;
  private readonly matcher: NaiveMatcher;
  private readonly content: Content;

  constructor(content: Content) {
    this.content = content;
    this.matcher = new NaiveMatcher(content.model);
    this.start = { states: this.matcher.start, inSuffix: false, declared: false };
  }

  accepts(progress: Progress | undefined) {
    return progress !== undefined && this.matcher.accepts(progress.states);
  }

  step({ states, inSuffix }: Progress, name: string): Progress | undefined {
    const { matcher } = this;
    const { open } = this.content;
    const matching = inSuffix ? [] : matcher.particles(states, name);
    const elements = matching.filter(({ term }) => term === name);
    const declared = elements.length > 0;
    const taken = declared ? elements : matching.filter(({ not }) => this.allows(not!, name));
    if (taken.length > 0) return { states: matcher.take(states, taken), inSuffix, declared };
    if (open === undefined || !this.allows(open.not, name)) return undefined;
    if (open.mode === "suffix" && !matcher.accepts(states)) return undefined;
    return { states, inSuffix: open.mode === "suffix", declared };
  }

  private allows(not: string[], name: string) {
    const declares = ({ term, items }: Model): boolean => items?.some(declares) ?? term === name;
    if (not.includes("##definedSibling") && declares(this.content.model)) return false;
    return !not.includes(name) && !(name === "g" && not.includes("##defined"));
  }
}

/** Content type restricts: a skip wildcard cannot take over a child that the base declares. */
export function restricts(derived: Content, base: Content, names: string[]) {
  const [own, other] = [new NaiveContent(derived), new NaiveContent(base)];
  const keyOf = (one?: Progress) => one && `${key(one.states)}${one.inSuffix}`;
  const reached = new Map<string, [Progress, Progress | undefined]>([
    ["", [own.start, other.start]],
  ]);
  for (const [a, b] of reached.values()) {
    if (own.accepts(a) && !other.accepts(b)) return false;
    for (const name of names) {
      const [nextA, inBase] = [own.step(a, name), b && other.step(b, name)];
      const nextB = inBase?.declared && !nextA?.declared ? undefined : inBase;
      if (nextA) reached.set(`${keyOf(nextA)} ${keyOf(nextB)}`, [nextA, nextB]);
    }
  }
  return true;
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
