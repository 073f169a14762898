export {
  fnBaseUri,
  fnDocumentUri,
  fnNilled,
  fnNodeName,
  fnString,
} from "./accessors.js";
export { fnAvg, fnMax, fnMin, fnSum } from "./aggregates.js";
export { fnDefaultCollation } from "./collation.js";
export { computedRegex } from "./computed-regex.js";
export {
  fnAdjustToTimezone,
  fnCurrentDate,
  fnCurrentDateTime,
  fnCurrentTime,
  fnDateTime,
  fnDayFrom,
  fnHoursFrom,
  fnImplicitTimezone,
  fnMinutesFrom,
  fnMonthFrom,
  fnSecondsFrom,
  fnTimezoneFrom,
  fnYearFrom,
} from "./dates.js";
export { fnDeepEqual } from "./deep-equal.js";
export { fnError, fnTrace } from "./diagnostics.js";
export { fnCollection, fnDoc, fnDocAvailable } from "./documents.js";
export {
  fnDaysFromDuration,
  fnHoursFromDuration,
  fnMinutesFromDuration,
  fnMonthsFromDuration,
  fnSecondsFromDuration,
  fnYearsFromDuration,
} from "./durations.js";
export { fnDistinctValues, fnIndexOf } from "./equal-values.js";
export { fnElementWithId, fnId, fnIdref } from "./ids.js";
export {
  fnLang,
  fnLocalName,
  fnName,
  fnNamespaceUri,
  fnNumber,
  fnRoot,
} from "./nodes.js";
export {
  fnAbs,
  fnCeiling,
  fnFloor,
  fnRound,
  fnRoundHalfToEven,
} from "./numerics.js";
export { fnMatches, fnReplace, fnTokenize } from "./pattern-matching.js";
export {
  fnInScopePrefixes,
  fnLocalNameFromQName,
  fnNamespaceUriForPrefix,
  fnNamespaceUriFromQName,
  fnPrefixFromQName,
  fnQName,
  fnResolveQName,
} from "./qnames.js";
export { backtrackingRegex, linearRegex } from "./regex.js";
export {
  fnExactlyOne,
  fnInsertBefore,
  fnOneOrMore,
  fnRemove,
  fnReverse,
  fnSubsequence,
  fnUnordered,
  fnZeroOrOne,
} from "./sequences.js";
export {
  fnCodepointEqual,
  fnCodepointsToString,
  fnCompare,
  fnConcat,
  fnLowerCase,
  fnNormalizeSpace,
  fnNormalizeUnicode,
  fnStringJoin,
  fnStringLength,
  fnStringToCodepoints,
  fnSubstring,
  fnTranslate,
  fnUpperCase,
} from "./strings.js";
export {
  fnContains,
  fnEndsWith,
  fnStartsWith,
  fnSubstringAfter,
  fnSubstringBefore,
} from "./substrings.js";
export {
  fnEncodeForUri,
  fnEscapeHtmlUri,
  fnIriToUri,
  fnResolveUri,
  fnStaticBaseUri,
} from "./uris.js";
