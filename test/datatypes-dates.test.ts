import { describe, expect, test } from "vitest";
import { loadType, restriction } from "./support/values.js";

describe("dates and times", () => {
  test.each([
    [
      "dateTime",
      "2024-02-29T24:00:00.00Z -12345-01-01T00:00:00.5-14:00",
      "2024-01-01 2024-01-01T24:00:00.1 2024-01-01T00:00",
    ],
    [
      "date",
      "2000-02-29 2024-12-31+14:00 10000-02-29",
      "1900-02-29 2024-04-31 02024-01-01 2024-1-1 2024-01-01+14:01 +2024-01-01",
    ],
    [
      "time",
      "00:00:00 23:59:59.999+05:30 24:00:00",
      "24:00:01 12:60:00 12:00:60 12:00:00. 12:00:00z",
    ],
    ["gYearMonth", "2024-12 2024-12-05:00", "2024-13 2024-00 2024"],
    ["gYear", "2024 -0001 2024-05:00", "999 2024-05"],
    ["gMonthDay", "--02-29 --12-31Z", "--02-30 -02-01 --02"],
    ["gMonth", "--12 --01-05:00", "--13 --01-- 12"],
    ["gDay", "---31 ---01Z", "---32 ---00 --01"],
  ])("%s has its lexical space", async (base, valid, invalid) => {
    const type = await loadType(restriction(base));
    type.accepts(...valid.split(" "));
    type.refuses("cvc-datatype-valid", "", ...invalid.split(" "));
  });

  test("an error shows the form", async () => {
    const type = await loadType(restriction("date"));
    expect(type.errors("21/12/2026")[0]?.message).toContain('YYYY-MM-DD, such as "2024-12-31"');
  });

  test("the year before 1 is 0 in XSD 1.1 and -1 in XSD 1.0", async () => {
    const body = restriction("dateTime", { enumeration: "0001-01-01T00:00:00Z" });
    (await loadType(body)).accepts("0000-12-31T23:00:00-01:00");
    const old = await loadType(body, { xsdVersion: "1.0" });
    old.accepts("-0001-12-31T23:00:00-01:00");
    old.refuses("cvc-datatype-valid", "0000-12-31T23:00:00-01:00");
  });

  test("equal moments may differ in timezone and year, however long that is", async () => {
    const [year, previous] = [`1${"0".repeat(30)}`, "9".repeat(30)];
    const type = await loadType(
      restriction("dateTime", { enumeration: `${year}-01-01T00:00:00Z` }),
    );
    type.accepts(`${previous}-12-31T24:00:00Z`, `${previous}-12-31T19:00:00.000-05:00`);
    type.refuses("cvc-enumeration-valid", `${year}-01-01T00:00:00`, `${previous}-01-01T00:00:00Z`);
  });

  test("the end of the day is the time 00:00:00", async () => {
    (await loadType(restriction("time", { enumeration: "00:00:00" }))).accepts("24:00:00");
  });

  test("a moment without a timezone must be within a bound in every timezone", async () => {
    const type = await loadType(restriction("dateTime", { maxInclusive: "2025-01-01T00:00:00Z" }));
    type.accepts("2024-12-31T09:59:59.9", "2025-01-01T14:00:00+14:00", "1999-01-01T00:00:00");
    type.refuses(
      "cvc-maxInclusive-valid",
      "2024-12-31T10:00:00",
      "2024-12-31T23:00:00-01:01",
      "20000-01-01T00:00:00Z",
    );
  });
});

describe("durations", () => {
  test("have their lexical space", async () => {
    const type = await loadType(restriction("duration"));
    type.accepts("P1Y2M3DT4H5M6.7S", "-P1M", "PT1M", " P0D ");
    type.refuses(
      "cvc-datatype-valid",
      "",
      "P",
      "-PT",
      "P1DT",
      "P1S",
      "P1M1Y",
      "P1.5D",
      "PT1.S",
      "P-1D",
      "P1",
    );
  });

  test("are equal when their months and their seconds are", async () => {
    const type = await loadType(restriction("duration", { enumeration: ["P1Y1D", "PT0S"] }));
    type.accepts("P12MT24H", "P1YT86400.0S", "-P0Y");
    type.refuses("cvc-enumeration-valid", "P366D", "-P1Y1D");
  });

  test("are partially ordered", async () => {
    const month = await loadType(restriction("duration", { maxInclusive: "P1M" }));
    month.accepts("P27DT23H", "P1M", "-P5Y");
    month.refuses("cvc-maxInclusive-valid", "P28D", "P30D", "P32D", "P1MT0.1S");
    const negative = await loadType(restriction("duration", { minExclusive: "-P1Y" }));
    negative.accepts("-P364D", "PT0S");
    negative.refuses("cvc-minExclusive-valid", "-P365D", "-P12M");
  });

  test("are compared exactly at any size", async () => {
    const zeros = "0".repeat(30);
    const type = await loadType(restriction("duration", { minExclusive: `P400${zeros}Y` }));
    type.accepts(`P146097${zeros}DT0.001S`);
    type.refuses("cvc-minExclusive-valid", `P146097${zeros}D`);
  });
});
