/** The fields that a date or time type has, as bits. */
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 4;
export const TIME = 8;

/** Stands in for an absent year. It is a leap year, so that `--02-29` exists. */
export const REFERENCE_YEAR = 1972;

/** The last four digits of a year are enough, and its sign does not matter. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
