// Attributes that cannot stand together in a group (ag-props-correct) or a type (ct-props-correct).
import { ALLOWED_IN_1_1 } from "../model/diagnostics.js";
import { nearestBuiltIn } from "../model/built-in-types.js";
import type {
  AttributeGroupDefinition,
  AttributeUse,
  ComplexTypeDefinition,
} from "../model/components.js";
import type { XsdVersion } from "../model/schema.js";
import { attributeKey } from "./attributes.js";
import type { RuleContext } from "./context.js";

type Owner = AttributeGroupDefinition | ComplexTypeDefinition;

interface Clash {
  readonly first: AttributeUse;
  readonly second: AttributeUse;
  /** Ends a sentence whose subject is the owner. */
  readonly explanation: string;
}

/** A clash passes to all that take in its owner, and is reported once, for the smallest of them. */
export function checkAttributeSets(
  groups: readonly AttributeGroupDefinition[],
  types: readonly ComplexTypeDefinition[],
  { schema, diagnostics, describeType }: RuleContext,
): void {
  const reported = new Map<AttributeUse, Set<AttributeUse>>();
  const owners: Owner[] = [...groups, ...types];
  owners.sort((a, b) => a.attributeUses.length - b.attributeUses.length);
  for (const owner of owners) {
    for (const { first, second, explanation } of clashes(owner.attributeUses, schema.xsdVersion)) {
      const partners = reported.get(second) ?? new Set();
      if (partners.has(first)) continue;
      reported.set(second, partners.add(first));
      const [code, subject] =
        owner.kind === "attributeGroup"
          ? ["ag-props-correct", `attribute group "${owner.name}"`]
          : ["ct-props-correct", describeType(owner)];
      diagnostics.error(code, `${subject} ${explanation}`, second.location);
    }
  }
}

function* clashes(uses: readonly AttributeUse[], xsdVersion: XsdVersion): Generator<Clash> {
  const byName = new Map<string, AttributeUse>();
  let id: AttributeUse | undefined;
  for (const second of uses) {
    const { name, typeDefinition } = second.attributeDeclaration;
    const key = attributeKey(second);
    const first = byName.get(key);
    if (first === second) continue;
    if (first !== undefined) {
      yield { first, second, explanation: `has attribute "${name}" twice, but may have it once` };
      continue;
    }
    byName.set(key, second);
    if (xsdVersion !== "1.0" || nearestBuiltIn(typeDefinition).name !== "ID") continue;
    id ??= second;
    if (id !== second) {
      const names = `"${id.attributeDeclaration.name}" and "${name}"`;
      const explanation = `has the ID attributes ${names}, but XSD 1.0 allows only one${ALLOWED_IN_1_1}`;
      yield { first: id, second, explanation };
    }
  }
}
