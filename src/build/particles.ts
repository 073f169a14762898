import type { SchemaNode } from "../documents/schema-document.js";
import type { ModelGroup, ModelGroupDefinition, Particle, Term } from "../model/components.js";
import type { SourceLocation } from "../model/source.js";
import { checkRepresentation } from "./declarations.js";
import { declareElement, resolveElement } from "./element-declarations.js";
import {
  annotationsOf,
  childNamed,
  childrenNamed,
  locationOf,
  referenceIn,
  stringValue,
  toCount,
} from "./nodes.js";
import { describeReference, reportCycle, resolveDefinition } from "./resolve.js";
import type { Build, Scope } from "./scope.js";
import { nameOf } from "./symbols.js";
import { buildWildcard } from "./wildcards.js";

const COMPOSITORS = ["sequence", "choice", "all"];

export function buildModelGroupDefinition(node: SchemaNode, scope: Scope): ModelGroupDefinition {
  const { build, definition, document } = scope;
  const child = childNamed(node, ...COMPOSITORS);
  return {
    kind: "group",
    location: node.location,
    annotations: annotationsOf(node, document),
    name: nameOf(definition),
    targetNamespace: document.targetNamespace,
    modelGroup: child
      ? buildModelGroup(child, scope)
      : missingGroup("a valid group", node.location, build),
  };
}

/** Undefined if it may not occur at all. Its faults are reported even so. */
export function buildParticle(node: SchemaNode, scope: Scope): Particle | undefined {
  const term = buildTerm(node, scope);
  const { minOccurs, maxOccurs } = occurrenceRange(node, scope);
  if (maxOccurs === 0) return undefined;
  return {
    kind: "particle",
    location: node.location,
    annotations: annotationsOf(node, scope.document),
    minOccurs,
    maxOccurs,
    term,
  };
}

/** A group that no node gives by itself, as an extension needs one. */
export function combineParticles(
  compositor: ModelGroup["compositor"],
  particles: readonly Particle[],
  location: SourceLocation,
  build: Build,
): Particle {
  const term = register(
    { kind: "modelGroup", location, annotations: [], compositor, particles },
    build,
  );
  return { kind: "particle", location, annotations: [], minOccurs: 1, maxOccurs: 1, term };
}

/** Describes a group that the particle's content lacks, at any depth. */
export function missingFrom({ term }: Particle, build: Build): string | undefined {
  return term.kind === "modelGroup" ? build.incomplete.get(term) : undefined;
}

function buildTerm(node: SchemaNode, scope: Scope): Term {
  switch (node.localName) {
    case "element": {
      checkRepresentation(node, scope);
      const reference = referenceIn(node, "ref", scope.document);
      if (reference !== undefined) return resolveElement(reference, scope);
      if (node.attributes.has("name")) return declareElement(node, scope);
      return missingGroup("a valid element", node.location, scope.build);
    }
    case "any":
      return buildWildcard(node, scope);
    case "group":
      return resolveGroup(node, scope);
    default:
      return buildModelGroup(node, scope);
  }
}

function buildModelGroup(node: SchemaNode, scope: Scope): ModelGroup {
  const particles = childrenNamed(node, "element", "any", "group", ...COMPOSITORS)
    .map((child) => buildParticle(child, scope))
    .filter((particle) => particle !== undefined);
  const compositor = node.localName as ModelGroup["compositor"];
  return register(
    {
      kind: "modelGroup",
      location: node.location,
      annotations: annotationsOf(node, scope.document),
      compositor,
      particles,
    },
    scope.build,
  );
}

function register(group: ModelGroup, build: Build): ModelGroup {
  for (const particle of group.particles) {
    const missing = missingFrom(particle, build);
    if (missing !== undefined && !build.incomplete.has(group)) build.incomplete.set(group, missing);
  }
  build.all.modelGroups.push(group);
  return group;
}

function resolveGroup(node: SchemaNode, scope: Scope): ModelGroup {
  const reference = referenceIn(node, "ref", scope.document)!;
  const definition = resolveDefinition("group", reference, scope);
  if (definition !== undefined) {
    const group = scope.build.groups.get(definition);
    if (group !== undefined) return group.modelGroup;
    reportCycle("mg-props-correct", "group", reference, scope);
  }
  return missingGroup(describeReference("group", reference), reference.location, scope.build);
}

function missingGroup(missing: string, location: SourceLocation, build: Build): ModelGroup {
  const group: ModelGroup = {
    kind: "modelGroup",
    location,
    annotations: [],
    compositor: "sequence",
    particles: [],
  };
  build.incomplete.set(group, missing);
  return group;
}

function occurrenceRange(
  node: SchemaNode,
  { build }: Scope,
): Pick<Particle, "minOccurs" | "maxOccurs"> {
  const min = stringValue(node, "minOccurs") ?? "1";
  const max = stringValue(node, "maxOccurs") ?? "1";
  const minOccurs = toCount(min);
  if (max === "unbounded") return { minOccurs, maxOccurs: Infinity };
  const maxOccurs = toCount(max);
  // Counts that are too large for a number come out equal.
  if (minOccurs < maxOccurs || min === max || BigInt(min) <= BigInt(max))
    return { minOccurs, maxOccurs };

  const describe = (name: string, value: string): string =>
    node.attributes.has(name) ? `${name}="${value}"` : `${name}, which is 1 by default,`;
  const message = `${describe("minOccurs", min)} must not be greater than ${describe("maxOccurs", max)}`;
  build.diagnostics.error(
    "p-props-correct",
    message.replace(/,$/, ""),
    locationOf(node, "minOccurs"),
  );
  return { minOccurs, maxOccurs: minOccurs };
}
