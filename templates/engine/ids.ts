import type { Assessment } from "./assessment.js";
import { about, quote } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";
import { describeOwner } from "./wording.js";

export function declareId(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute | undefined,
  id: string,
): void {
  const { ids, forwardReferences } = assessment;
  // In XSD 1.1 an ID in content identifies the parent, and an element may have one ID many times.
  const isXsd11 = assessment.schema.tables.xsdVersion === "1.1";
  const identified = isXsd11 && attribute === undefined ? frame.parent! : frame;
  const key = assessment.keys.of(id);
  const earlier = ids.get(key);
  if (earlier === undefined && identified.depth > 0) {
    ids.set(key, identified.serial);
    if (forwardReferences.size > 0) forwardReferences.delete(key);
    return;
  }
  if (
    isXsd11 &&
    earlier !== undefined &&
    (earlier === identified.serial || identified.depth === 0)
  )
    return;
  const problem =
    earlier === undefined
      ? "would identify its parent, but it has none"
      : "is already in use";
  assessment.report(assessment.placeOf(frame, attribute), {
    code: "cvc-id",
    kind: "text",
    ...about(
      describeOwner(frame, attribute),
      (subject) => `the ID ${quote(id)} of ${subject} ${problem}`,
    ),
    found: id,
  });
}

export function referToId(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute | undefined,
  id: string,
): void {
  const key = assessment.keys.of(id);
  if (assessment.ids.has(key)) return;
  const place = assessment.placeOf(frame, attribute);
  const places = assessment.forwardReferences.get(key)?.places;
  if (places === undefined)
    assessment.forwardReferences.set(key, { id, places: [place] });
  else places.push(place);
}

export function reportDanglingReferences(assessment: Assessment): void {
  const { causes, forwardReferences } = assessment;
  if (forwardReferences.size === 0) return;
  const unexplained = [...forwardReferences.values()].filter(
    ({ id }) => !causes.wasOverlooked(id),
  ).length;
  for (const { id, places } of forwardReferences.values()) {
    const isExplained =
      unexplained <= causes.lostIds || causes.wasOverlooked(id);
    const message = `no element has the ID ${quote(id)}`;
    for (const place of places)
      if (isExplained || place !== places[0]) assessment.markFaulty(place);
      else
        assessment.report(place, {
          code: "cvc-id",
          kind: "text",
          message,
          found: id,
        });
  }
}
