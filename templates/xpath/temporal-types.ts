// The built-in types of dates, times and durations.
import {
  DAY,
  MONTH,
  REFERENCE_YEAR,
  TIME,
  YEAR,
} from "../datatypes/calendar.js";
import {
  compareInTimezone,
  type DateTime,
  formatTimezone,
  parseDateTime,
} from "../datatypes/date-time-value.js";
import {
  dateTimeType,
  dateType,
  gDayType,
  gMonthDayType,
  gMonthType,
  gYearMonthType,
  gYearType,
  timeType,
} from "../datatypes/date-time.js";
import { parseDecimal } from "../datatypes/decimal-value.js";
import {
  dayTimeDurationType,
  durationType,
  yearMonthDurationType,
} from "../datatypes/duration.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import { durationPrimitive } from "./durations.js";
import type { Exact } from "./exact.js";
import type {
  DateTimeAtomic,
  DateTimeKind,
  DurationAtomic,
  Primitive,
  SchemaType,
} from "./items.js";
import { primitiveType, restrictedType } from "./schema-types.js";
import { fromSeconds, toSeconds } from "./timeline.js";

function fieldsOf(kind: DateTimeKind): number {
  if (kind === "dateTime") return YEAR | MONTH | DAY | TIME;
  if (kind === "date") return YEAR | MONTH | DAY;
  if (kind === "time") return TIME;
  return (
    (kind.includes("Year") ? YEAR : 0) |
    (kind.includes("Month") ? MONTH : 0) |
    (kind.includes("Day") ? DAY : 0)
  );
}

function formatDateTime(value: DateTime, fields: number): string {
  const pad = (field: number): string => String(field).padStart(2, "0");
  const { year, fraction } = value;
  let text = "";
  if (fields !== TIME) {
    text =
      fields & YEAR
        ? (year.negative ? "-" : "") + year.integer.padStart(4, "0")
        : "-";
    if (fields !== YEAR) text += fields & MONTH ? `-${pad(value.month)}` : "-";
    if (fields & DAY) text += `-${pad(value.day)}`;
  }
  if (fields & TIME) {
    text += `${text && "T"}${pad(value.hour)}:${pad(value.minute)}:${pad(value.second)}`;
    text += fraction && `.${fraction}`;
  }
  return text + formatTimezone(value.timezone);
}

function calendarType(kind: DateTimeKind, simpleType: SimpleType): SchemaType {
  const fields = fieldsOf(kind);
  const primitive: Primitive<DateTime> = {
    kind,
    ordered: !kind.startsWith("g"),
    parse: (text) => {
      const value = parseDateTime(text, fields, true);
      return value.hour === 24
        ? fromSeconds(toSeconds(value), value.timezone)
        : value;
    },
    format: (value) => formatDateTime(value, fields),
    compare: (a, b) => compareInTimezone(a, b, 0),
  };
  return primitiveType(`xs:${kind}`, primitive, simpleType);
}

export const xsDateTime: SchemaType = /* @__PURE__ */ calendarType(
  "dateTime",
  /* @__PURE__ */ dateTimeType(),
);
export const xsDate: SchemaType = /* @__PURE__ */ calendarType(
  "date",
  /* @__PURE__ */ dateType(),
);
export const xsTime: SchemaType = /* @__PURE__ */ calendarType(
  "time",
  /* @__PURE__ */ timeType(),
);
export const xsGYearMonth: SchemaType = /* @__PURE__ */ calendarType(
  "gYearMonth",
  /* @__PURE__ */ gYearMonthType(),
);
export const xsGYear: SchemaType = /* @__PURE__ */ calendarType(
  "gYear",
  /* @__PURE__ */ gYearType(),
);
export const xsGMonthDay: SchemaType = /* @__PURE__ */ calendarType(
  "gMonthDay",
  /* @__PURE__ */ gMonthDayType(),
);
export const xsGMonth: SchemaType = /* @__PURE__ */ calendarType(
  "gMonth",
  /* @__PURE__ */ gMonthType(),
);
export const xsGDay: SchemaType = /* @__PURE__ */ calendarType(
  "gDay",
  /* @__PURE__ */ gDayType(),
);
export const xsDateTimeStamp: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:dateTimeStamp",
  xsDateTime,
  /* @__PURE__ */ dateTimeType({ explicitTimezone: "required" }),
);

export const xsDuration: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:duration",
  /* @__PURE__ */ durationPrimitive(false, "PT0S"),
  /* @__PURE__ */ durationType(),
);
export const xsDayTimeDuration: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:dayTimeDuration",
  /* @__PURE__ */ durationPrimitive(true, "PT0S"),
  /* @__PURE__ */ dayTimeDurationType(),
  xsDuration,
);
export const xsYearMonthDuration: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:yearMonthDuration",
  /* @__PURE__ */ durationPrimitive(true, "P0M"),
  /* @__PURE__ */ yearMonthDurationType(),
  xsDuration,
);

export function dayTimeDurationOf(seconds: Exact): DurationAtomic {
  return {
    kind: "duration",
    type: xsDayTimeDuration,
    value: { months: 0, seconds },
  };
}

export function yearMonthDurationOf(months: Exact): DurationAtomic {
  return {
    kind: "duration",
    type: xsYearMonthDuration,
    value: { months, seconds: 0 },
  };
}

/** Keeps the timezone, and those fields of the value that the type has. */
export function dateTimeOf(type: SchemaType, value: DateTime): DateTimeAtomic {
  const kind = type.primitive!.kind as DateTimeKind;
  const fields = fieldsOf(kind);
  const kept: DateTime = {
    ...value,
    ...(!(fields & YEAR) && { year: parseDecimal(String(REFERENCE_YEAR)) }),
    ...(!(fields & MONTH) && { month: 1 }),
    ...(!(fields & DAY) && { day: 1 }),
    ...(!(fields & TIME) && { hour: 0, minute: 0, second: 0, fraction: "" }),
  };
  return { kind, type, value: kept };
}
