import type { ValueBinding } from "../binding/value-binding.js";
import type { QName } from "../binding/values.js";
import { literalContext } from "../datatypes/enumeration.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import { listAlternatives, quote } from "../engine/errors.js";
import { checkCharacters } from "../markup/escape.js";
import { Refusal } from "../markup/refusal.js";
import type { Scope } from "../markup/scope.js";
import { faultIn, normalized, readsAs } from "./read-back.js";
import { isArray, within, wrongType } from "./shapes.js";
import { descriptionsOf, otherSpellings, usualSpelling } from "./spellings.js";

/** Bound the search for a spelling of a list that the list's own pattern accepts. */
const MOST_ITEM_SPELLINGS = 24;
const MOST_ITEMS_TRIED = 200_000;

/**
 * The text, not yet escaped, that reads back as `value`. `type` is the type that will judge it,
 * which under `xsi:type` is not the binding's. If it accepts no spelling, the engine will say why.
 */
export function textOf(
  binding: ValueBinding,
  value: unknown,
  scope: Scope,
  type: SimpleType,
): string {
  const { preprocess } = type;
  if (preprocess !== undefined) {
    const rewritten = textOf(
      binding.rewritten ?? binding,
      value,
      scope,
      preprocess.type,
    );
    return preprocess.write(rewritten, scope);
  }
  const { kind } = binding;
  if (kind === "union" || kind === "list")
    return searchText(binding, value, scope, type);
  const text = usualSpelling(binding, value, scope);
  if (text === undefined) throw mismatch(binding, value);
  if (kind === "string" || kind === "code") {
    if (type.whiteSpace !== "preserve") {
      checkWhiteSpace(type, text, scope);
    } else if (binding.type.memberTypes !== undefined) {
      checkWhiteSpace(binding.type, text, scope);
    }
    return text;
  }
  // Base64 has no other spelling to try.
  if (kind === "base64Binary" || faultIn(type, text, scope) === undefined)
    return text;
  if (kind === "qname") return unprefixed(value as QName, type, scope) ?? text;
  return searchText(binding, value, scope, type);
}

function mismatch(binding: ValueBinding, value: unknown): Refusal {
  return wrongType(listAlternatives(descriptionsOf(binding)), value);
}

function checkWhiteSpace(type: SimpleType, text: string, scope: Scope): void {
  if (!/[\t\n\r]|^ | $| {2}/.test(text)) return;
  const read = normalized(type, text, scope);
  if (read === text) return;
  throw new Refusal(
    "value-read-back",
    `is ${quote(text)}, which would read back as ${quote(read)}, since its type normalizes whitespace`,
  );
}

/** A pattern may leave no room for a prefix. */
function unprefixed(
  { namespace, localName }: QName,
  type: SimpleType,
  scope: Scope,
): string | undefined {
  if (
    faultIn(
      type,
      localName,
      literalContext(() => namespace),
    )
  )
    return undefined;
  scope.bind("", namespace);
  return localName;
}

function searchText(
  binding: ValueBinding,
  value: unknown,
  scope: Scope,
  type: SimpleType,
): string {
  if (typeof value === "string") {
    checkCharacters(value, scope.isXml11);
    if (binding.members?.some(({ kind }) => kind === "qname"))
      scope.notePrefixesIn(value);
  }
  let first: string | undefined;
  let misread: string | undefined;
  for (const text of spellingsOf(binding, value, scope)) {
    first ??= text;
    if (faultIn(type, text, scope) !== undefined) continue;
    // A list has seen to its items already.
    if (binding.members === undefined || readsAs(binding, text, value, scope))
      return text;
    misread ??= text;
  }
  if (first === undefined) throw mismatch(binding, value);
  if (misread === undefined) return first;
  if (typeof value === "string") checkWhiteSpace(binding.type, value, scope);
  throw new Refusal(
    "value-read-back",
    `would be written as ${quote(misread)}, which its union reads as a different value`,
  );
}

/** Every text that is worth trying, the usual one first. None for a value of the wrong type. */
function* spellingsOf(
  binding: ValueBinding,
  value: unknown,
  scope: Scope,
): Generator<string, void, undefined> {
  const { members, item, rewritten, type } = binding;
  if (rewritten !== undefined) {
    const [usual] = spellingsOf(rewritten, value, scope);
    if (usual !== undefined) yield textOf(binding, value, scope, type);
  } else if (members !== undefined) {
    let refusal: Refusal | undefined;
    let found = false;
    for (const member of members) {
      try {
        for (const text of spellingsOf(member, value, scope)) {
          found = true;
          yield text;
        }
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        refusal ??= thrown;
      }
    }
    if (refusal !== undefined && !found) throw refusal;
  } else if (item !== undefined) {
    if (isArray(value)) yield* listSpellings(item, value, scope);
  } else {
    const usual = usualSpelling(binding, value, scope);
    if (usual === undefined) return;
    yield usual;
    yield* otherSpellings(binding, value, usual);
  }
}

function itemText(item: ValueBinding, value: unknown, scope: Scope): string {
  if (typeof value === "string" && /[\t\n\r ]/.test(value)) {
    throw new Refusal(
      "value-read-back",
      `is ${quote(value)}, but whitespace separates the items of a list`,
    );
  }
  const text = textOf(item, value, scope, item.type);
  checkCharacters(text, scope.isXml11);
  if (text === "")
    throw new Refusal(
      "value-read-back",
      "is empty, so it would vanish from its list",
    );
  return text;
}

function itemSpellings(
  item: ValueBinding,
  value: unknown,
  scope: Scope,
): string[] {
  const texts = new Set<string>();
  for (const text of spellingsOf(item, value, scope)) {
    if (!faultIn(item.type, text, scope) && readsAs(item, text, value, scope))
      texts.add(text);
    if (texts.size === MOST_ITEM_SPELLINGS) break;
  }
  return [...texts];
}

function* listSpellings(
  item: ValueBinding,
  values: readonly unknown[],
  scope: Scope,
): Generator<string, void, undefined> {
  const usual = Array.from(values, (value, index) =>
    within(index, () => itemText(item, value, scope)),
  );
  yield usual.join(" ");
  const choices = values.map((value) => itemSpellings(item, value, scope));
  // Items of one width, then items in one style, then whatever mixtures there is time for.
  for (const width of new Set(choices[0]?.map((text) => text.length))) {
    const ofWidth = (texts: string[], at: number): string =>
      texts.find((text) => text.length === width) ?? usual[at]!;
    yield choices.map(ofWidth).join(" ");
  }
  for (let style = 1; style < MOST_ITEM_SPELLINGS; style++) {
    yield choices.map((texts, at) => texts[style] ?? usual[at]).join(" ");
  }
  for (let count = 1; count * values.length < MOST_ITEMS_TRIED; count++) {
    let rest = count;
    const mixture = choices.map((texts, at) => {
      const text = texts[rest % texts.length] ?? usual[at];
      rest = Math.floor(rest / Math.max(texts.length, 1));
      return text;
    });
    if (rest > 0) return;
    yield mixture.join(" ");
  }
}
