import type { Component, SourceLocation } from "./source.js";

/** A part that is undefined matches anything. */
export interface NameTest {
  readonly namespace: string | undefined;
  readonly localName: string | undefined;
}

/** One branch of a selector or field, without its `.` steps. */
export interface IdentityPath {
  /** Whether it starts with `.//`. */
  readonly descendants: boolean;
  readonly steps: readonly NameTest[];
  readonly attribute: NameTest | undefined;
}

export interface IdentityExpression {
  readonly expression: string;
  readonly paths: readonly IdentityPath[];
  readonly location: SourceLocation;
}

export interface IdentityConstraintDefinition extends Component {
  readonly kind: "identityConstraint";
  readonly name: string;
  readonly targetNamespace: string;
  readonly category: "key" | "keyref" | "unique";
  readonly selector: IdentityExpression;
  readonly fields: readonly IdentityExpression[];
  readonly referencedKey: IdentityConstraintDefinition | undefined;
}
