import type { SchemaNode } from "../documents/schema-document.js";
import type {
  ContentType,
  ModelGroup,
  Particle,
  SimpleTypeDefinition,
  TypeDefinition,
} from "../model/components.js";
import { ALLOWED_IN_1_1 } from "../model/diagnostics.js";
import { childNamed, locationOf, stringValue } from "./nodes.js";
import { applyOpenContent } from "./open-content.js";
import { buildParticle, combineParticles } from "./particles.js";
import type { Scope } from "./scope.js";
import { buildSimpleType, restrictSimpleContent } from "./simple-types.js";
import { missingType } from "./type-references.js";

/** The content type that a `restriction` or `extension` in `simpleContent` gives. */
export function buildSimpleContent(
  derivation: SchemaNode,
  base: TypeDefinition,
  scope: Scope,
): ContentType {
  const simpleTypeDefinition =
    derivation.localName === "extension"
      ? extendedText(derivation, base, scope)
      : restrictedText(derivation, base, scope);
  return { variety: "simple", simpleTypeDefinition };
}

/** The content type that the children of `node` give: a derivation, or the `complexType` itself. */
export function buildComplexContent(
  node: SchemaNode,
  base: TypeDefinition,
  mixed: boolean,
  scope: Scope,
): ContentType {
  return applyOpenContent(node, explicitContentType(node, base, mixed, scope), scope);
}

function explicitContentType(
  node: SchemaNode,
  base: TypeDefinition,
  mixed: boolean,
  scope: Scope,
): ContentType {
  const { build } = scope;
  const variety = mixed ? "mixed" : "element-only";
  const explicit = explicitContent(node, scope);
  const effective =
    explicit ?? (mixed ? combineParticles("sequence", [], node.location, build) : undefined);
  const own: ContentType = effective ? { variety, particle: effective } : { variety: "empty" };
  if (node.localName !== "extension" || base.kind === "simpleType") return own;

  const inherited = base.contentType;
  if (inherited.variety === "simple") {
    if (effective !== undefined) return own;
    // XSD 1.1 makes this content empty, and the extension invalid. But schemas such as NeTEx rely
    // on what XSD 1.0 says, and it has no other possible meaning.
    if (build.xsdVersion === "1.1") {
      const message =
        `the base "${stringValue(node, "base")}" has simple content, which only XSD 1.0 lets ` +
        "xs:complexContent extend: use xs:simpleContent";
      build.diagnostics.warning("cos-ct-extends", message, locationOf(node, "base"));
    }
    return inherited;
  }
  if (inherited.variety === "empty") return own;
  if (effective === undefined) return inherited;

  const inheritedAll = allGroup(inherited.particle);
  if (inheritedAll && explicit === undefined && build.xsdVersion === "1.1")
    return { ...inherited, variety };
  const ownAll = allGroup(effective);
  if (inheritedAll && ownAll) {
    const particles = [...inheritedAll.particles, ...ownAll.particles];
    const merged = combineParticles("all", particles, node.location, build);
    const { minOccurs, maxOccurs } = effective;
    if (build.xsdVersion === "1.0") {
      const message = `an xs:all group cannot extend another in XSD 1.0${ALLOWED_IN_1_1}`;
      build.diagnostics.error("cos-all-limited", message, effective.location);
    } else if (minOccurs !== inherited.particle.minOccurs) {
      const message = `an xs:all group must have the same minOccurs as the one that it extends, which has ${inherited.particle.minOccurs}`;
      build.diagnostics.error("cos-particle-extend", message, effective.location);
    }
    return { ...inherited, variety, particle: { ...merged, minOccurs, maxOccurs } };
  }
  const particles = [inherited.particle, effective];
  return {
    ...inherited,
    variety,
    particle: combineParticles("sequence", particles, node.location, build),
  };
}

function explicitContent(node: SchemaNode, scope: Scope): Particle | undefined {
  const child = childNamed(node, "group", "all", "choice", "sequence");
  const particle = child && buildParticle(child, scope);
  if (child === undefined || particle === undefined || child.localName === "group") return particle;
  const childless = child.children.every(({ localName }) => localName === "annotation");
  // A choice of nothing that must occur is not empty: nothing satisfies it.
  const empty = childless && (child.localName !== "choice" || particle.minOccurs === 0);
  return empty ? undefined : particle;
}

function allGroup({ term }: Particle): ModelGroup | undefined {
  return term.kind === "modelGroup" && term.compositor === "all" ? term : undefined;
}

function extendedText(node: SchemaNode, base: TypeDefinition, scope: Scope): SimpleTypeDefinition {
  if (base.kind === "simpleType") return base;
  if (base.contentType.variety === "simple") return base.contentType.simpleTypeDefinition;
  return unsuitable(
    node,
    base,
    `has ${base.contentType.variety} content: use xs:complexContent`,
    scope,
  );
}

function restrictedText(
  node: SchemaNode,
  base: TypeDefinition,
  scope: Scope,
): SimpleTypeDefinition {
  const child = childNamed(node, "simpleType");
  const given = child && buildSimpleType(child, scope);
  if (base.kind === "simpleType")
    return unsuitable(node, base, "is a simple type: use xs:extension, or an xs:simpleType", scope);
  const { contentType } = base;
  if (contentType.variety === "simple")
    return restrictSimpleContent(node, given ?? contentType.simpleTypeDefinition, scope);
  if (contentType.variety !== "mixed")
    return unsuitable(
      node,
      base,
      `has ${contentType.variety} content: use xs:complexContent`,
      scope,
    );
  // That the mixed content is emptiable is a constraint on the finished restriction.
  if (given !== undefined) return restrictSimpleContent(node, given, scope);
  return unsuitable(
    node,
    base,
    "has mixed content: give the text's type in an xs:simpleType",
    scope,
  );
}

function unsuitable(
  node: SchemaNode,
  base: TypeDefinition,
  reason: string,
  scope: Scope,
): SimpleTypeDefinition {
  if (base.missing === undefined) {
    const subject = `the base "${stringValue(node, "base")}" of this xs:simpleContent ${node.localName}`;
    scope.build.diagnostics.error("src-ct", `${subject} ${reason}`, locationOf(node, "base"));
  }
  return missingType(base.missing ?? "a valid base type", node.location, scope);
}
