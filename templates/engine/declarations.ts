import { writtenName } from "../xml/names.js";
import { HTML_PAGE } from "../xml/near-misses.js";
import type { Assessment } from "./assessment.js";
import { countOtherSibling, countSibling, matchChild } from "./children.js";
import type { ElementEdge } from "./components.js";
import {
  expectationOf,
  recoverFromChild,
  reportForbiddenChild,
} from "./content-errors.js";
import { hasName } from "./edges.js";
import { about, listAlternatives } from "./errors.js";
import type { Frame } from "./frame.js";
import { findInstanceAttribute } from "./instance-attributes.js";
import { globalNameHint, intendedName, nameHint } from "./near-misses.js";
import { permittedRoots } from "./roots.js";
import { ROOT } from "./tables.js";
import { describeNamespace, quoteName } from "./wording.js";

/**
 * Gives a child its declaration, ordinal and position, and reports it if it is out of place.
 * Returns false if the child is not to be assessed.
 */
export function attributeChild(
  assessment: Assessment,
  parent: Frame,
  child: Frame,
  predicted: ElementEdge | undefined,
): boolean {
  child.declaration = undefined;
  child.position = -1;
  child.localTypes = undefined;
  if (parent.depth === 0) return attributeRoot(assessment, child);

  const edge = matchChild(assessment, parent, child, predicted);
  const { names, start } = parent.type.model;
  const known =
    edge !== undefined && "slot" in edge
      ? edge
      : names.find((name) => hasName(name, child));
  child.ordinal = known
    ? countSibling(parent, known.slot)
    : countOtherSibling(assessment, parent, child);
  if (edge === undefined) {
    if (
      parent.nilled ||
      (names.length === 0 && start.wildcards === undefined)
    ) {
      reportForbiddenChild(assessment, parent, child);
    } else {
      recoverFromChild(assessment, parent, child, known);
      child.declaration = known?.declaration;
    }
    return child.declaration !== undefined;
  }

  child.position = edge.position;
  if ("slot" in edge) {
    child.declaration = edge.declaration;
    return true;
  }
  const { processContents, localTypes } = edge.wildcard;
  if (processContents === "skip") return false;
  child.declaration = assessment.schema.globalElement(child);
  child.localTypes = localTypes;
  if (
    processContents === "lax" ||
    child.declaration ||
    findInstanceAttribute(assessment, "type")
  )
    return true;
  if (localTypes?.find(child) !== undefined) return true;
  const { elements } = assessment.schema.tables;
  const hint = globalNameHint(assessment, "element", child, elements);
  assessment.report(assessment.placeOf(child), {
    code: "cvc-assess-elt",
    ...about(
      `element ${quoteName(child)}`,
      (subject) =>
        `${subject} in ${describeNamespace(child.namespace.uri)} matches a strict wildcard, but the schema does not declare it${hint}`,
    ),
    found: writtenName(child),
  });
  return false;
}

function attributeRoot(assessment: Assessment, root: Frame): boolean {
  const { schema, requiredRoot, rootType } = assessment;
  const declaration = schema.globalElement(root);
  if (rootType === undefined) root.declaration = declaration;
  root.ordinal = 1;
  if (requiredRoot !== undefined) {
    if (declaration === requiredRoot) return true;
  } else if (rootType !== undefined) {
    return true;
  } else if (declaration !== undefined) {
    if (declaration.flags & ROOT) return true;
  } else if (!schema.tables.closedRoots) {
    if (assessment.lax || findInstanceAttribute(assessment, "type"))
      return true;
  }

  const { names, expected, phrases } = expectationOf(
    assessment,
    permittedRoots(assessment),
  );
  const hint = nameHint(
    assessment,
    "element",
    root,
    intendedName(
      root,
      declaration ? names.filter(({ local }) => local === root.local) : names,
    ),
    `; expected ${listAlternatives(phrases)}`,
  );
  const isPage = assessment.isHtml && declaration === undefined;
  if (isPage)
    assessment.divert ??= (...report) => void (assessment.heldBack ??= report);
  assessment.report(assessment.placeOf(root), {
    code: "cvc-elt",
    message: `element ${quoteName(root)} cannot be the document element${hint}${isPage ? `; ${HTML_PAGE}` : ""}`,
    expected,
    found: writtenName(root),
  });
  return declaration !== undefined;
}
