// Functions and Operators, sections 5.2, 10.5.7 to 10.5.21, 10.7 and 16.3 to 16.6. A function here
// serves each of xs:dateTime, xs:date and xs:time that has the component.
import {
  parseDateTime,
  type DateTime,
} from "../../datatypes/date-time-value.js";
import { DAY, MONTH, TIME, YEAR } from "../../datatypes/calendar.js";
import { decimalOf, integerOf } from "../atomics.js";
import type { DynamicContext } from "../context.js";
import { XPathError } from "../error.js";
import type { Atomic, DateTimeAtomic, DurationAtomic } from "../items.js";
import { primitiveTypeOf } from "../schema-types.js";
import {
  dateTimeOf,
  dayTimeDurationOf,
  xsDate,
  xsDateTime,
  xsTime,
} from "../temporal-types.js";
import { fromSeconds, secondOf, toSeconds, yearOf } from "../timeline.js";

type Moment = DateTimeAtomic | undefined;

export function fnDateTime(date: Moment, time: Moment): Atomic | undefined {
  if (date === undefined || time === undefined) return undefined;
  const { year, month, day, timezone = time.value.timezone } = date.value;
  if (timezone !== (time.value.timezone ?? timezone)) {
    throw new XPathError(
      "FORG0008",
      "the date and the time have different timezones",
    );
  }
  return dateTimeOf(xsDateTime, { ...time.value, year, month, day, timezone });
}

export function fnYearFrom(moment: Moment): Atomic | undefined {
  return moment && integerOf(yearOf(moment.value));
}

export function fnMonthFrom(moment: Moment): number | undefined {
  return moment?.value.month;
}

export function fnDayFrom(moment: Moment): number | undefined {
  return moment?.value.day;
}

export function fnHoursFrom(moment: Moment): number | undefined {
  return moment?.value.hour;
}

export function fnMinutesFrom(moment: Moment): number | undefined {
  return moment?.value.minute;
}

export function fnSecondsFrom(moment: Moment): Atomic | undefined {
  return moment && decimalOf(secondOf(moment.value));
}

export function fnTimezoneFrom(moment: Moment): Atomic | undefined {
  const minutes = moment?.value.timezone;
  return minutes === undefined ? undefined : dayTimeDurationOf(minutes * 60);
}

function toTimezone({ value: { seconds } }: DurationAtomic): number {
  if (
    typeof seconds !== "number" ||
    seconds % 60 !== 0 ||
    Math.abs(seconds) > 14 * 3600
  ) {
    throw new XPathError(
      "FODT0003",
      "a timezone is a whole number of minutes from -PT14H to PT14H",
    );
  }
  return seconds / 60;
}

/** No second argument means the implicit timezone; an empty one means no timezone. */
export function fnAdjustToTimezone(
  moment: Moment,
  ...given: (DurationAtomic | undefined)[]
): Atomic | undefined {
  if (moment === undefined) return undefined;
  const timezone = given.length === 0 ? 0 : given[0] && toTimezone(given[0]);
  const { type, value } = moment;
  const keepsClock = timezone === undefined || value.timezone === undefined;
  return dateTimeOf(
    primitiveTypeOf(type),
    keepsClock
      ? { ...value, timezone }
      : fromSeconds(toSeconds(value), timezone),
  );
}

function now(context: DynamicContext): DateTime {
  return parseDateTime(
    new Date(context.now).toISOString(),
    YEAR | MONTH | DAY | TIME,
    true,
  );
}

export function fnCurrentDateTime(context: DynamicContext): Atomic {
  return dateTimeOf(xsDateTime, now(context));
}

export function fnCurrentDate(context: DynamicContext): Atomic {
  return dateTimeOf(xsDate, now(context));
}

export function fnCurrentTime(context: DynamicContext): Atomic {
  return dateTimeOf(xsTime, now(context));
}

export function fnImplicitTimezone(): Atomic {
  return dayTimeDurationOf(0);
}
