// Clause 5 of cvc-complex-type in XSD 1.1: what a wildcard takes keeps to the type that its name has
// in the parent's type, or in the nearest ancestor of that type which declares the name.
import { type ExpandedName, writtenName } from "../xml/names.js";
import type { Assessment } from "./assessment.js";
import { isValidlyDerived } from "./derivation.js";
import { about } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";
import { hierarchyOf } from "./instance-attributes.js";
import { BLOCKED_METHODS } from "./tables.js";
import { quoteName } from "./wording.js";

type LocalTypeRow = readonly [
  localName: string,
  namespace: number,
  type: number,
];

export class LocalTypes {
  private readonly rows: readonly LocalTypeRow[];

  /** Attributes are listed only if their global declarations are at odds with these types. */
  constructor(rows: readonly LocalTypeRow[]) {
    this.rows = rows;
  }

  /** The index of the locally declared type. */
  find({ namespace, local }: ExpandedName): number | undefined {
    for (const row of this.rows)
      if (row[1] === namespace.index && row[0] === local.text) return row[2];
    return undefined;
  }

  /** For an element whose governing type is settled. */
  checkElement(assessment: Assessment, frame: Frame): void {
    const local = this.find(frame);
    if (local === undefined || frame.type.index < 0) return;
    const { types } = assessment.schema.tables;
    const blocked = types[local]![3] & BLOCKED_METHODS;
    if (!isValidlyDerived(frame.type.index, local, blocked, hierarchyOf(types)))
      report(assessment, frame, undefined, local);
  }

  checkAttribute(
    assessment: Assessment,
    frame: Frame,
    attribute: Attribute,
  ): void {
    const local = this.find(attribute);
    if (local !== undefined) report(assessment, frame, attribute, local);
  }
}

export function localTypes(rows: readonly LocalTypeRow[]): LocalTypes {
  return new LocalTypes(rows);
}

function report(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute | undefined,
  local: number,
): void {
  const [name, owner] = attribute ? [attribute, frame] : [frame, frame.parent!];
  const typeName = assessment.schema.tables.types[local]![0];
  const type =
    typeName === "" ? "the anonymous type" : `the type "${typeName}"`;
  assessment.report(assessment.placeOf(frame, attribute), {
    code: "cvc-complex-type",
    ...about(
      `${attribute ? "attribute" : "element"} ${quoteName(name)}`,
      (subject) =>
        `${subject} matches a wildcard, but its type cannot stand in for ${type} that this name has in ${quoteName(owner)}`,
    ),
    found: writtenName(name),
  });
}
