export { anyUriType } from "./any-uri.js";
export { base64BinaryType, hexBinaryType } from "./binary.js";
export { booleanType } from "./boolean.js";
export {
  dateTimeType,
  dateType,
  gDayType,
  gMonthDayType,
  gMonthType,
  gYearMonthType,
  gYearType,
  timeType,
} from "./date-time.js";
export { decimalType, integerType } from "./decimal.js";
export {
  dayTimeDurationType,
  durationType,
  yearMonthDurationType,
} from "./duration.js";
export { doubleType, floatType } from "./floating-point.js";
export { listType } from "./list.js";
export { missingType } from "./missing.js";
export {
  entityType,
  idRefType,
  idType,
  languageType,
  nameTokenType,
  nameType,
  ncNameType,
} from "./name.js";
export { notationType, qNameType } from "./qname.js";
export { stringType } from "./string.js";
export { unionType } from "./union.js";
