import type { IdentityConstraintDefinition } from "../model/identity-constraints.js";
import type { RuleContext } from "./context.js";

/** Identity-constraint Definition Properties Correct (c-props-correct). */
export function checkIdentityConstraint(
  { name, fields, referencedKey: key, location }: IdentityConstraintDefinition,
  { diagnostics }: RuleContext,
): void {
  if (key === undefined) return;
  if (key.category === "keyref") {
    const message = `keyref "${name}" must refer to a key or a unique constraint, but "${key.name}" is a keyref`;
    diagnostics.error("c-props-correct", message, location);
  } else if (key.fields.length !== fields.length) {
    const message =
      `keyref "${name}" must have as many fields as ${key.category} "${key.name}": ` +
      `${key.fields.length}, not ${fields.length}`;
    diagnostics.error("c-props-correct", message, location);
  }
}
