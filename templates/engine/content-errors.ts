import { type ExpandedName, writtenName } from "../xml/names.js";
import type { Assessment } from "./assessment.js";
import { isComplete, nextEdges } from "./children.js";
import { DISCARD_TEXT, type ElementEdge } from "./components.js";
import { edgesAhead, elementsAhead, takeEdge } from "./edges.js";
import { about, listAlternatives, quote } from "./errors.js";
import type { Frame } from "./frame.js";
import {
  intendedName,
  nameHint,
  repeatsNamespaceFault,
} from "./near-misses.js";
import { COMPLEX, NILLABLE } from "./tables.js";
import { describeWildcard, wildcardMatches } from "./wildcard.js";
import { nameInScope, quoteName } from "./wording.js";

interface Expectation {
  readonly names: readonly ExpandedName[];
  readonly expected: string[];
  readonly phrases: string[];
}

export function expectationOf(
  assessment: Assessment,
  names: readonly ExpandedName[],
): Expectation {
  const expected = [
    ...new Set(names.map((name) => nameInScope(assessment, name, "element"))),
  ];
  return {
    names,
    expected,
    phrases: expected.map((name) => JSON.stringify(name)),
  };
}

function expectedChildren(assessment: Assessment, frame: Frame): Expectation {
  const expectation = expectationOf(
    assessment,
    nextEdges(frame, frame.state.elements),
  );
  for (const { wildcard } of nextEdges(frame, frame.state.wildcards)) {
    expectation.expected.push(describeWildcard(wildcard, "element"));
    expectation.phrases.push(describeWildcard(wildcard, "element"));
  }
  return expectation;
}

function occurrences(parent: Frame, { slot }: ElementEdge): number {
  return Math.max(0, (parent.siblingCounts[slot] ?? 0) - parent.serial);
}

export function reportIncomplete(assessment: Assessment, frame: Frame): void {
  // The stray child just before the end most likely stood for the missing one.
  if (frame.recovery?.strayAt === frame.state) return;
  // After a child out of order, the one that is due has most likely been there already.
  if (
    frame.recovery &&
    nextEdges(frame, frame.state.elements).some(
      (edge) => occurrences(frame, edge) > 0,
    )
  )
    return;
  const { expected, phrases } = expectedChildren(assessment, frame);
  assessment.report(assessment.placeOf(frame), {
    code: "cvc-complex-type",
    kind: "missing-child",
    message: `element ${quoteName(frame)} is incomplete; expected ${listAlternatives(phrases)}`,
    expected,
  });
}

/** Its `xsi:nil` is the fault, and is reported: having content too is no second one. */
function isWronglyNil({ nilled, declaration }: Frame): boolean {
  return nilled && !(declaration!.flags & NILLABLE);
}

/** Reports the first child of an element that may have none. */
export function reportForbiddenChild(
  assessment: Assessment,
  parent: Frame,
  child: Frame,
): void {
  if (parent.recovery !== undefined || isWronglyNil(parent)) return;
  parent.recovery = {
    strayAt: parent.state,
    straySlot: -1,
    awaited: new Map(),
  };
  parent.textMode = DISCARD_TEXT;
  const simple = parent.type.simpleType !== undefined;
  const reason = parent.nilled
    ? "is nil"
    : simple
      ? "must hold a value"
      : "must be empty";
  assessment.report(assessment.placeOf(child), {
    code: parent.nilled
      ? "cvc-elt"
      : parent.type.flags & COMPLEX
        ? "cvc-complex-type"
        : "cvc-type",
    ...about(
      `element ${quoteName(child)}`,
      (subject) =>
        `${subject} is not allowed in ${quoteName(parent)}, which ${reason}`,
    ),
    expected: [],
    found: writtenName(child),
  });
}

/**
 * Reports a child that the content model refuses, unless an earlier error explains it, and carries
 * on from the nearest place ahead that takes it. `known` is an edge with the child's name.
 */
export function recoverFromChild(
  assessment: Assessment,
  parent: Frame,
  child: Frame,
  known: ElementEdge | undefined,
): void {
  const recovery = (parent.recovery ??= {
    strayAt: undefined,
    straySlot: -1,
    awaited: new Map(),
  });
  const { awaited } = recovery;
  const expectLate = (edges: readonly ElementEdge[]): void => {
    for (const edge of edges) awaited.set(edge.slot, occurrences(parent, edge));
  };
  if (
    known !== undefined &&
    child.ordinal - 1 <= (awaited.get(known.slot) ?? -1)
  ) {
    if (elementsAhead(known.target).some(({ slot }) => slot === known.slot))
      expectLate([known]);
    return;
  }
  const followsStray = recovery.strayAt === parent.state;
  // A second stray that a later wildcard takes shows that something is missing before both.
  const wildcard =
    followsStray && !known && !parent.matcher
      ? edgesAhead(parent.state).find(
          (edge) =>
            "wildcard" in edge &&
            !edge.increments &&
            wildcardMatches(edge.wildcard, child),
        )
      : undefined;
  if (wildcard !== undefined) {
    assessment.markFaulty(assessment.placeOf(child));
    expectLate(elementsAhead(parent.state));
    takeEdge(parent, wildcard);
    parent.count = Math.min(2, parent.state.max);
    recovery.strayAt = undefined;
    return;
  }
  const ahead = known === undefined ? [] : elementsAhead(parent.state);
  const landing = ahead.find(
    ({ slot, increments }) => slot === known?.slot && !increments,
  );
  // One child that came too early leaves a whole run of its siblings behind it.
  const explained =
    followsStray &&
    known !== undefined &&
    !parent.matcher?.unordered &&
    (landing !== undefined || recovery.straySlot >= 0);
  if (
    known === undefined &&
    repeatsNamespaceFault(assessment, "element", child, parent.type.model.names)
  )
    assessment.markFaulty(assessment.placeOf(child));
  else if (!explained)
    reportUnexpected(
      assessment,
      parent,
      child,
      known && orderHint(assessment, parent, child, known, landing),
    );

  if (landing !== undefined)
    expectLate(parent.matcher?.unordered ? [landing] : ahead);
  if (landing !== undefined && parent.matcher === undefined) {
    parent.state = landing.target;
    parent.count = 1;
    recovery.strayAt = undefined;
  } else {
    // A misspelt child takes the place of the one that is due, which may still turn up.
    const due =
      known || parent.matcher || isComplete(parent)
        ? undefined
        : intendedName(child, nextEdges(parent, parent.state.elements));
    if (due !== undefined) {
      expectLate(nextEdges(parent, parent.state.elements));
      awaited.set(due.slot, occurrences(parent, due) + due.target.max - 1);
      takeEdge(parent, due);
    }
    recovery.strayAt = parent.state;
    recovery.straySlot = known?.slot ?? -1;
  }
}

/** Why a child that the content model has cannot stand here. `landing` is its place ahead. */
function orderHint(
  assessment: Assessment,
  parent: Frame,
  { ordinal }: Frame,
  known: ElementEdge,
  landing: ElementEdge | undefined,
): string {
  if (parent.matcher !== undefined)
    return ordinal > 1 ? ": it is out of order, or occurs too often" : "";
  if (ordinal > 1 && known.target === parent.state)
    return ": it occurs too often";
  if (landing !== undefined)
    return ": it is out of order, or an element is missing before it";
  const previous = elementsAhead(known.target).find(
    (edge) => edge.target === parent.state && occurrences(parent, edge) > 0,
  );
  return previous === undefined
    ? ""
    : `: it is out of order, and cannot follow ${quote(nameInScope(assessment, previous, "element"))}`;
}

/** `order` is given if the content model has the child's name. */
function reportUnexpected(
  assessment: Assessment,
  parent: Frame,
  child: Frame,
  order: string | undefined,
): void {
  const { names, expected, phrases } = expectedChildren(assessment, parent);
  if (isComplete(parent)) phrases.push(`the end of ${quoteName(parent)}`);
  const intended =
    order === undefined
      ? intendedName(child, [...names, ...parent.type.model.names])
      : undefined;
  const hint = nameHint(
    assessment,
    "element",
    child,
    intended,
    `${order ?? ""}; expected ${listAlternatives(phrases)}`,
  );
  assessment.report(assessment.placeOf(child), {
    code: "cvc-complex-type",
    kind: "unexpected-child",
    ...about(
      `element ${quoteName(child)}`,
      (subject) => `${subject} is not allowed here${hint}`,
    ),
    expected,
    found: writtenName(child),
  });
}

export function reportStrayText(
  assessment: Assessment,
  frame: Frame,
  text: string,
): void {
  if (frame.type.index < 0) return assessment.causes.overlook(text);
  if (isWronglyNil(frame)) return;
  const found =
    text.slice(0, 100).replace(/[ \t\r\n]+$/, "") || text.slice(0, 100);
  const empty =
    frame.type.model.names.length === 0 &&
    frame.type.model.start.wildcards === undefined;
  const reason = frame.nilled
    ? "is nil"
    : empty
      ? "must be empty"
      : "may hold only elements";
  assessment.report(assessment.placeOf(frame), {
    code: frame.nilled ? "cvc-elt" : "cvc-complex-type",
    kind: "text",
    message: `text ${quote(found)} is not allowed in ${quoteName(frame)}, which ${reason}`,
    found,
  });
}
