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
  const size = ids.size;
  if (ids.add(id).size > size) {
    if (forwardReferences.size > 0) forwardReferences.delete(id);
    return;
  }
  assessment.report(assessment.placeOf(frame, attribute), {
    code: "cvc-id",
    kind: "text",
    ...about(
      describeOwner(frame, attribute),
      (subject) => `the ID ${quote(id)} of ${subject} is already in use`,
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
  if (assessment.ids.has(id)) return;
  const place = assessment.placeOf(frame, attribute);
  const places = assessment.forwardReferences.get(id);
  if (places === undefined) assessment.forwardReferences.set(id, [place]);
  else places.push(place);
}

export function reportDanglingReferences(assessment: Assessment): void {
  for (const [id, places] of assessment.forwardReferences) {
    const message = `no element has the ID ${quote(id)}`;
    for (const place of places)
      assessment.report(place, { code: "cvc-id", kind: "text", message, found: id });
  }
}
