// Replays a trace against the component model, without the engine or the trace's own tables.
import { SaxesParser } from "saxes";
import type { ElementDeclaration, GeneratedModule, Particle, Schema } from "../../src/index.js";
import type { SchemaComponent, TraceStep, TypeDefinition } from "../../src/index.js";

export function stepsOf(
  module: Pick<GeneratedModule, "trace" | "validate">,
  xml: string | Uint8Array,
) {
  const steps: TraceStep[] = [];
  module.validate(xml, { listeners: [module.trace({ step: (step) => steps.push(step) })] });
  return steps;
}

/** The start and end tags of a document without entities, as saxes reads them. */
export function tagsOf(xml: string) {
  const tags: string[] = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ uri, local }) => void tags.push(`{${uri}}${local}`));
  parser.on("closetag", () => void tags.push("end"));
  parser.write(xml).close();
  return tags;
}

/** One iteration, with those that were entered in it. */
interface Iteration {
  step: TraceStep;
  inner: Iteration[];
}

function ensure(condition: unknown, problem: string, step?: TraceStep): asserts condition {
  if (!condition) throw new Error(`${problem}: ${JSON.stringify(step)}`);
}

function nest(steps: TraceStep[]) {
  const top: Iteration[] = [];
  const open: Iteration[] = [];
  for (const step of steps) {
    if (step.direction === "parent") {
      const { kind, iteration } = open.pop()?.step ?? {};
      ensure(kind === step.kind && iteration === step.iteration, "leaves what is not open", step);
    } else if (step.direction !== "text") {
      const iteration = { step, inner: [] };
      (open.at(-1)?.inner ?? top).push(iteration);
      open.push(iteration);
    }
  }
  ensure(open.length === 0 && top.length === 1, "the steps do not balance");
  return top[0]!;
}

function mayBeEmpty({ term }: Particle): boolean {
  if (term.kind !== "modelGroup") return false;
  return term.particles[term.compositor === "choice" ? "some" : "every"](isOptional);
}

const isOptional = (particle: Particle) => particle.minOccurs === 0 || mayBeEmpty(particle);

function isAt(step: Pick<TraceStep, "location">, { location }: Pick<Particle, "location">) {
  const { document = "", line = 1, column = 1 } = step.location ?? {};
  const file = document.split("/").at(-1)!;
  return location.uri.endsWith(file) && location.line === line && location.column === column;
}

function isStepOf(step: TraceStep, particle: Particle) {
  const { term, minOccurs, maxOccurs } = particle;
  const kind = term.kind === "modelGroup" ? term.compositor : term.kind;
  const bounds = step.minOccurs === minOccurs && step.maxOccurs === maxOccurs;
  return step.kind === kind && bounds && isAt(step, particle);
}

class Replay {
  private readonly schema: Schema;

  constructor(schema: Schema) {
    this.schema = schema;
  }

  element({ step, inner }: Iteration, term?: ElementDeclaration) {
    ensure("node" in step, "an element was due", step);
    const { name, namespace } = step.node;
    const isNamed = (each: ElementDeclaration) =>
      each.name === name && each.targetNamespace === namespace;
    const candidates = term ? [term, ...term.substitutionGroup] : this.schema.elementDeclarations;
    const declaration = candidates.find(isNamed);
    ensure(declaration || !term, "the particle does not take this name", step);
    const type = step.type && this.typeOf(step.type, declaration);
    ensure(type || !step.type, "the type is not in the schema", step);
    if (type === undefined) return inner.forEach((child) => this.element(child));
    if (inner.length === 0) return;
    ensure(type.kind === "complexType" && "particle" in type.contentType, "has children", step);
    const { particle, openContent } = type.contentType;
    const own = openContent ? this.withoutOpenContent(inner, openContent.wildcard) : inner;
    this.particle(particle, own, true);
  }

  private typeOf(type: SchemaComponent, declaration: ElementDeclaration | undefined) {
    const { alternatives = [], defaultTypeDefinition } = declaration?.typeTable ?? {};
    const local = [declaration, defaultTypeDefinition, ...alternatives];
    const candidates: (TypeDefinition | undefined)[] = local.map((each) => each?.typeDefinition);
    return (type.global ? this.schema.typeDefinitions : candidates).find(
      (each) =>
        each &&
        each.name === type.name &&
        each.targetNamespace === type.namespace &&
        isAt(type, each),
    );
  }

  private withoutOpenContent(all: Iteration[], wildcard: Pick<Particle, "location">): Iteration[] {
    return all.flatMap((each) => {
      const { step, inner } = each;
      if (!("node" in step)) return { step, inner: this.withoutOpenContent(inner, wildcard) };
      if (step.kind !== "wildcard" || !isAt(step, wildcard)) return each;
      this.element(each);
      return [];
    });
  }

  private particle(particle: Particle, iterations: Iteration[], adjacent: boolean) {
    const { term, minOccurs, maxOccurs } = particle;
    const enough = iterations.length >= minOccurs || mayBeEmpty(particle);
    ensure(enough, `too few iterations at line ${particle.location.line}`, iterations[0]?.step);
    iterations.forEach((each, index) => {
      const { step } = each;
      ensure(isStepOf(step, particle), "is not the particle that was due", step);
      ensure(step.iteration === index + 1 && index < maxOccurs, "is out of bounds", step);
      const direction = index === 0 ? "child" : "sibling";
      ensure(!adjacent || step.direction === direction, "has the wrong direction", step);
      if (term.kind === "modelGroup") this.group(term.compositor, term.particles, each);
      else this.element(each, term.kind === "element" ? term : undefined);
    });
  }

  private group(compositor: string, members: readonly Particle[], { step, inner }: Iteration) {
    ensure(inner.length > 0, "is empty", step);
    const takes = (member: Particle) => isStepOf(inner[0]!.step, member);
    let rest = inner;
    for (const member of compositor === "choice" ? members.filter(takes).slice(0, 1) : members) {
      const isOwn = (each: Iteration) => isStepOf(each.step, member);
      const end = rest.findIndex((each) => !isOwn(each));
      const own = compositor === "all" ? rest.filter(isOwn) : end < 0 ? rest : rest.slice(0, end);
      rest = compositor === "all" ? rest.filter((each) => !isOwn(each)) : rest.slice(own.length);
      this.particle(member, own, compositor !== "all");
    }
    ensure(rest.length === 0, "has no place in its group", rest[0]?.step);
  }
}

/** Throws unless the steps give these tags in order, along a path that the schema allows. */
export function checkTrace(schema: Schema, steps: TraceStep[], tags: string[]) {
  const traced = steps.flatMap((step) => {
    if (!("node" in step) || step.direction === "text") return [];
    return step.direction === "parent" ? "end" : `{${step.node.namespace}}${step.node.name}`;
  });
  ensure(traced.join(" ") === tags.join(" "), "the trace has other elements than the document");
  new Replay(schema).element(nest(steps));
}
