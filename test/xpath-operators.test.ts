import { expect, test } from "vitest";
import { evaluate } from "./support/xpath.js";

test.each([
  ["0.1 + 0.2", "0.3"],
  ["1.10 * 3", "3.3"],
  ["9007199254740991 + 2", "9007199254740993"],
  ["9007199254740993 - 2 eq 9007199254740991", "true"],
  ["99999999999 * 99999999999", "9999999999800000000001"],
  ["0.5 + 0.5 eq 1", "true"],
  ["1 div 8", "0.125"],
  ["2 div 3", "0.6666666666666666667"],
  ["(4 div 2) instance of xs:integer", "false"],
  ["(xs:byte(1) + xs:byte(1)) instance of xs:byte", "false"],
  ["(1 + 1) instance of xs:integer, (1 + 1.0) instance of xs:integer", "true, false"],
  [
    "10 idiv 3, 3 idiv -2, -3 idiv 2, -3 idiv -2, 9.0 idiv 3, -3.5 idiv 3, 3.0 idiv 4",
    "3, -1, -1, 1, 3, -1, 0",
  ],
  ["10 mod 3, 6 mod -2, -7 mod 2, 4.5 mod 1.2, -4 mod 2", "1, 0, -1, 0.9, 0"],
  ["-0, 0 * -1, -(-1.5), +2", "0, 0, 1.5, 2"],
  ["() + 1, -()", ""],
  ["1 div 0", "FOAR0001"],
  ["1.5 mod 0", "FOAR0001"],
  ["1 idiv 0.0", "FOAR0001"],
  ["(1, 2) + 1", "XPTY0004"],
  ["'1' + 1", "XPTY0004"],
  ["-'1'", "XPTY0004"],
])("decimals and integers: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["0.1e0 + 0.2e0", "0.30000000000000004"],
  ["xs:float('0.1') + xs:float('0.2')", "0.3"],
  ["xs:float('16777216') + 1", "1.6777216E7"],
  [
    "(xs:float(1) + 1.0) instance of xs:float, (xs:float(1) + 1e0) instance of xs:double",
    "true, true",
  ],
  ["1e0 div 0, -1e0 div 0, 0e0 div 0, -0e0, 1e0 mod 0", "INF, -INF, NaN, -0, NaN"],
  ["1.23E2 mod 0.6E1, 3.1E1 idiv 7, 3 idiv xs:double('INF')", "3, 4, 0"],
  ["(xs:untypedAtomic('1') + 1) instance of xs:double", "true"],
  ["1e0 idiv 0", "FOAR0001"],
  ["xs:double('NaN') idiv 1", "FOAR0002"],
  ["xs:untypedAtomic('x') + 1", "FORG0001"],
])("floats and doubles: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  [
    "xs:yearMonthDuration('P2Y11M') + xs:yearMonthDuration('P3Y3M'), xs:yearMonthDuration('P2Y11M') - xs:yearMonthDuration('P3Y3M')",
    "P6Y2M, -P4M",
  ],
  ["xs:yearMonthDuration('P2Y11M') * 2.3, xs:yearMonthDuration('P2Y11M') div 1.5", "P6Y9M, P1Y11M"],
  ["xs:yearMonthDuration('P1M') * 0.5, xs:yearMonthDuration('P1M') * -0.5", "P1M, P0M"],
  ["xs:yearMonthDuration('P3Y4M') div xs:yearMonthDuration('-P1Y4M')", "-2.5"],
  [
    "xs:dayTimeDuration('P2DT12H5M') + xs:dayTimeDuration('P5DT12H'), xs:dayTimeDuration('P2DT12H') - xs:dayTimeDuration('P1DT10H30M')",
    "P8DT5M, P1DT1H30M",
  ],
  [
    "xs:dayTimeDuration('PT2H10M') * 2.1, 2.1e0 * xs:dayTimeDuration('PT2H10M'), xs:dayTimeDuration('PT1S') * 1e7",
    "PT4H33M, PT4H33M, P115DT17H46M40S",
  ],
  [
    "xs:dayTimeDuration('P1DT2H30M10.5S') div 1.5, xs:dayTimeDuration('P1D') div xs:double('INF')",
    "PT17H40M7S, PT0S",
  ],
  ["xs:dayTimeDuration('P1D') div 0", "FODT0002"],
  ["xs:dayTimeDuration('P1D') * xs:double('NaN')", "FOCA0005"],
  ["xs:dayTimeDuration('P1D') div xs:dayTimeDuration('PT0S')", "FOAR0001"],
  ["xs:dayTimeDuration('P1D') + xs:yearMonthDuration('P1M')", "XPTY0004"],
  ["xs:duration('P1D') + xs:duration('P1D')", "XPTY0004"],
])("durations: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["xs:dateTime('2000-10-30T06:12:00-05:00') - xs:dateTime('1999-11-28T09:00:00Z')", "P337DT2H12M"],
  ["xs:date('2000-10-15-05:00') - xs:date('2000-10-10+02:00')", "P5DT7H"],
  ["xs:time('17:00:00-06:00') - xs:time('08:00:00+09:00')", "P1D"],
  ["xs:time('24:00:00') - xs:time('23:59:59')", "-PT23H59M59S"],
  ["xs:dateTime('2000-10-30T11:12:00') + xs:yearMonthDuration('P1Y2M')", "2001-12-30T11:12:00"],
  ["xs:dayTimeDuration('P3DT1H15M') + xs:dateTime('2000-10-30T11:12:00')", "2000-11-02T12:27:00"],
  [
    "xs:date('2000-02-29Z') - xs:yearMonthDuration('P1Y'), xs:date('2000-10-31-05:00') - xs:yearMonthDuration('P1Y1M')",
    "1999-02-28Z, 1999-09-30-05:00",
  ],
  ["xs:date('2004-10-30Z') + xs:dayTimeDuration('P2DT2H30M0S') eq xs:date('2004-11-01Z')", "true"],
  ["xs:date('2000-10-30') - xs:dayTimeDuration('P3DT1H15M')", "2000-10-26"],
  [
    "xs:time('23:12:00+03:00') + xs:dayTimeDuration('P1DT3H15M') eq xs:time('02:27:00+03:00')",
    "true",
  ],
  [
    "xs:dateTime('1969-12-31T23:59:59.75') + xs:dayTimeDuration('PT0.125S')",
    "1969-12-31T23:59:59.875",
  ],
  [
    "xs:date('0001-01-01') - xs:dayTimeDuration('P1D'), xs:date('0000-01-01') - xs:dayTimeDuration('P1D')",
    "0000-12-31, -0001-12-31",
  ],
  [
    "xs:date('99999999999999999999-12-31') + xs:dayTimeDuration('P1D')",
    "100000000000000000000-01-01",
  ],
  ["xs:time('10:00:00') + xs:yearMonthDuration('P1M')", "XPTY0004"],
  ["xs:date('2000-01-01') - xs:dateTime('2000-01-01T00:00:00')", "XPTY0004"],
])("dates and times: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  [
    "1 eq 1.0, 1 eq 1e0, 0e0 eq -0e0, 0.1 eq xs:float('0.1'), 0.1e0 eq xs:float('0.1')",
    "true, true, true, true, false",
  ],
  ["9007199254740993 gt 9007199254740992, -0.5 lt -0.25", "true, true"],
  [
    "for $n in xs:double('NaN') return ($n eq $n, $n ne $n, $n le $n, $n ge $n)",
    "false, true, false, false",
  ],
  [
    "'a' lt 'ab', 'Z' lt 'a', 'ﬁ' lt '𐀀', xs:anyURI('a') eq 'a', xs:untypedAtomic('10') lt xs:untypedAtomic('9')",
    "true, true, true, true, true",
  ],
  ["false() lt true()", "true"],
  [
    "xs:duration('P1Y') eq xs:duration('P12M'), xs:duration('P1Y') eq xs:duration('P365D')",
    "true, false",
  ],
  [
    "xs:yearMonthDuration('P0Y') eq xs:dayTimeDuration('P0D'), xs:dayTimeDuration('-PT1.5S') lt xs:dayTimeDuration('-PT1S')",
    "true, true",
  ],
  ["xs:dateTime('2002-04-02T12:00:00') eq xs:dateTime('2002-04-02T13:00:00+01:00')", "true"],
  ["xs:dateTime('1999-12-31T24:00:00') eq xs:dateTime('2000-01-01T00:00:00')", "true"],
  ["xs:date('2004-12-25-12:00') eq xs:date('2004-12-26+12:00')", "true"],
  ["xs:time('08:00:00+09:00') eq xs:time('17:00:00-06:00')", "false"],
  ["xs:gMonthDay('--12-25-14:00') eq xs:gMonthDay('--12-26+10:00')", "true"],
  ["xs:hexBinary('0a') eq xs:hexBinary('0A'), xs:QName('xs:a') ne xs:QName('a')", "true, true"],
  ["() eq 1", ""],
  ["xs:untypedAtomic('1') eq 1", "XPTY0004"],
  ["(1, 1) eq 1", "XPTY0004"],
  ["xs:duration('P1D') lt xs:duration('P2D')", "XPTY0004"],
  ["xs:yearMonthDuration('P1M') lt xs:dayTimeDuration('P40D')", "XPTY0004"],
  ["xs:gYear('2000') lt xs:gYear('2001')", "XPTY0004"],
  ["xs:hexBinary('') eq xs:base64Binary('')", "XPTY0004"],
])("value comparisons: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  [
    "(1, 2) = (2, 3), (1, 2) != (1, 2), (1, 2) = (3, 4), () = (), () != 1",
    "true, true, false, false, false",
  ],
  [
    "xs:untypedAtomic('1.0') = 1, xs:untypedAtomic('1.0') = '1', xs:untypedAtomic('1.0') = xs:untypedAtomic('1'), xs:untypedAtomic('1') = true()",
    "true, false, false, true",
  ],
  [
    "xs:untypedAtomic('2000-01-01') < xs:date('2000-01-02'), xs:untypedAtomic('PT1H') < xs:dayTimeDuration('P1D')",
    "true, true",
  ],
  ["xs:untypedAtomic(' a ') = xs:token('a'), xs:untypedAtomic('300') > xs:byte(1)", "false, true"],
  ["xs:untypedAtomic('x') = 1", "FORG0001"],
  ["'1' = 1", "XPTY0004"],
])("general comparisons: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["(10, 1 to 4), 3 to 1, 5 to 5, () to 1, xs:untypedAtomic('7') to 8", "10, 1, 2, 3, 4, 5, 7, 8"],
  ["9007199254740991 to 9007199254740993", "9007199254740991, 9007199254740992, 9007199254740993"],
  ["count(1 to 4000000000), (1 to 4000000000)[3000000000]", "4000000000, 3000000000"],
  [
    "999999999 = (1 to 1000000000), 0 = (1 to 1000000000), 1.5 = (1 to 1000000000)",
    "true, false, false",
  ],
  [
    "(1 to 1000000000) > 999999999, (1 to 1000000000) < 1, (1 to 1000000000) != 1",
    "true, false, true",
  ],
  ["some $i in 1 to 1000000000 satisfies $i eq 3", "true"],
  ["sum(1 to 1000), (1 to 1000)[. mod 400 = 0]", "500500, 400, 800"],
  ["1.0 to 2", "XPTY0004"],
  ["count(for $i in 1 to 2 return 1 to 1000000000)", "XPDY0130"],
])("ranges: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  [
    "for $v in ('', 'false', 0, 0.0, 0.5, xs:double('NaN'), xs:anyURI('')) return boolean($v)",
    "false, true, false, false, true, false, false",
  ],
  ["boolean(())", "false"],
  ["boolean((1, 2))", "FORG0006"],
  ["boolean(xs:date('2000-01-01'))", "FORG0006"],
])("the effective boolean value: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});
