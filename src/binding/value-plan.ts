import type { WhiteSpace } from "../../templates/datatypes/simple-type.js";
import { normalize } from "../../templates/datatypes/white-space.js";
import type { SimpleTypeDefinition, TypeDefinition } from "../model/components.js";
import type { BoundFacet } from "../model/facets.js";
import { dependsOnFacet } from "../model/nested-facets.js";
import type { BindingOptions, Enumeration, ValuePlan } from "./plan.js";
import { facetOf, isIntegerType, isTextType, whiteSpaceOf } from "./simple-type-traits.js";
import { basicMembers, mayReadBackOtherwise } from "./union-overlap.js";

/** Chooses the representation of each simple type. */
export class ValuePlanner {
  private readonly options: BindingOptions;
  private readonly plans = new Map<SimpleTypeDefinition, ValuePlan>();

  constructor(options: BindingOptions) {
    this.options = options;
  }

  plan(type: SimpleTypeDefinition): ValuePlan {
    let plan = this.plans.get(type);
    if (plan === undefined) this.plans.set(type, (plan = this.build(type, false)));
    return plan;
  }

  /** An item or member type, which keeps its own plan unless a pattern around it changes that. */
  private part(type: SimpleTypeDefinition, underPattern: boolean): ValuePlan {
    return underPattern && holdsFloats(type) ? this.build(type, true) : this.plan(type);
  }

  private build(type: SimpleTypeDefinition, insidePattern: boolean): ValuePlan {
    const underPattern = insidePattern || facetOf(type, "pattern") !== undefined;
    if (type.itemTypeDefinition !== undefined) {
      const item = this.part(type.itemTypeDefinition, underPattern);
      return { kind: "list", type, enumeration: undefined, item };
    }
    if (type.variety === "union") {
      const members = type.memberTypeDefinitions.map((member) => this.part(member, underPattern));
      return unionPlan(type, members);
    }
    if (isTextType(type)) return textPlan(type, whiteSpaceOf(type));
    switch (type.primitiveTypeDefinition?.name) {
      case "boolean":
        return { kind: "boolean", type, enumeration: undefined };
      case "hexBinary":
      case "base64Binary":
        return { kind: "bytes", type, enumeration: undefined };
      case "QName":
      case "NOTATION":
        return { kind: "qname", type, enumeration: undefined };
      case "float":
      case "double":
        return underPattern ? numeralPlan(type) : numberPlan(type, false);
      case "decimal":
        if (isIntegerType(type)) return this.integerPlan(type);
        return this.options.decimal === "number" ? numberPlan(type, true) : numeralPlan(type);
      default:
        return { kind: "string", type, enumeration: undefined };
    }
  }

  private integerPlan(type: SimpleTypeDefinition): ValuePlan {
    if (fitsInNumber(type)) return numberPlan(type, false);
    if (this.options.integer === "number") return numberPlan(type, true);
    return { kind: "bigint", type, enumeration: enumerate(type, readInteger) };
  }
}

function holdsFloats(type: SimpleTypeDefinition): boolean {
  const { primitiveTypeDefinition, itemTypeDefinition, memberTypeDefinitions } = type;
  if (itemTypeDefinition !== undefined) return holdsFloats(itemTypeDefinition);
  const primitive = primitiveTypeDefinition?.name;
  return primitive === "float" || primitive === "double" || memberTypeDefinitions.some(holdsFloats);
}

/** Undefined when the type has no enumeration, or `read` finds no literal for one of its values. */
function enumerate(
  type: SimpleTypeDefinition,
  read: (lexicalForm: string) => string | number | bigint | undefined,
): Enumeration | undefined {
  const facet = facetOf(type, "enumeration");
  if (facet === undefined) return undefined;
  const literals = facet.value.map(({ lexicalForm }) => read(lexicalForm));
  return literals.every((literal) => literal !== undefined) ? { facet, literals } : undefined;
}

function textPlan(type: SimpleTypeDefinition, whiteSpace: WhiteSpace): ValuePlan {
  const enumeration = enumerate(type, (text) => normalize(text, whiteSpace));
  return { kind: "string", type, enumeration };
}

function numberPlan(type: SimpleTypeDefinition, mayLoseDigits: boolean): ValuePlan {
  const enumeration = enumerate(type, (text) =>
    Number.isFinite(Number(text)) ? Number(text) : undefined,
  );
  return { kind: "number", type, enumeration, mayLoseDigits };
}

/** A number kept as a string. */
function numeralPlan(type: SimpleTypeDefinition): ValuePlan {
  return patternFollowsEnumeration(type)
    ? { kind: "string", type, enumeration: undefined }
    : textPlan(type, "collapse");
}

/** If so, the pattern may refuse the enumeration's spelling of a value and accept another. */
function patternFollowsEnumeration(type: SimpleTypeDefinition): boolean {
  const enumeration = facetOf(type, "enumeration");
  if (enumeration === undefined) return false;
  let base: TypeDefinition | undefined = type;
  while (base?.kind === "simpleType" && base.facets.includes(enumeration)) {
    base = base.baseTypeDefinition;
  }
  const earlier = base?.kind === "simpleType" ? base.facets : [];
  return type.facets.some((facet) => facet.kind === "pattern" && !earlier.includes(facet));
}

function unionPlan(type: SimpleTypeDefinition, members: readonly ValuePlan[]): ValuePlan {
  // Only a member's own plan gives the value that its `saxon:preprocess` makes.
  if (members.some((member) => dependsOnFacet(member.type, "preprocess")))
    return { kind: "union", type, enumeration: undefined, members };
  // A member that comes again never makes a value.
  const atoms = [...new Set(members.flatMap(basicMembers))];
  const whiteSpaces = new Set(atoms.map((member) => whiteSpaceOf(member.type)));
  const isText = whiteSpaces.size === 1 && atoms.every((member) => isTextType(member.type));
  if (isText && facetOf(type, "enumeration") !== undefined) {
    return textPlan(type, whiteSpaceOf(atoms[0]!.type));
  }
  return mayReadBackOtherwise(atoms)
    ? { kind: "string", type, enumeration: undefined }
    : { kind: "union", type, enumeration: undefined, members };
}

function readInteger(lexicalForm: string): bigint | undefined {
  return /^\s*[+-]?\d+\s*$/.test(lexicalForm) ? BigInt(lexicalForm) : undefined;
}

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const SAFE_DIGITS = 15;

function fitsInNumber(type: SimpleTypeDefinition): boolean {
  const safe = (value: bigint | undefined): boolean =>
    value !== undefined && -LARGEST_SAFE <= value && value <= LARGEST_SAFE;
  const bounds = (kind: BoundFacet["kind"], inward: bigint): boolean => {
    const bound = readInteger(facetOf(type, kind)?.value.lexicalForm ?? "");
    return bound !== undefined && safe(bound + inward);
  };
  if ((facetOf(type, "totalDigits")?.value ?? Infinity) <= SAFE_DIGITS) return true;
  const values = facetOf(type, "enumeration")?.value;
  if (values?.every(({ lexicalForm }) => safe(readInteger(lexicalForm)))) return true;
  return (
    (bounds("minInclusive", 0n) || bounds("minExclusive", 1n)) &&
    (bounds("maxInclusive", 0n) || bounds("maxExclusive", -1n))
  );
}
