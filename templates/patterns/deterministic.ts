// Characters that the pattern never tells apart form a class. The table holds:
//   the numbers of classes and of intervals;
//   for each interval of code points, the distance from the one before, and its class;
//   for each state from 1, the start: whether it accepts, and its target for each class.
// State 0 is the dead state.
import { unpackNumbers } from "../content/packing.js";
import { codePointAt, sequenceLength } from "../xml/utf8.js";
import { rankAmong } from "./character-set.js";
import type { Pattern } from "./pattern.js";

// The columns of an unpacked row. Those before these hold the target for each ASCII character.
const ACCEPTS = 0x80;
const FIRST_CLASS = 0x81;

class PatternAutomaton {
  /** A state is known by the offset of its row, so a step is one addition and one load. */
  readonly rows: Int32Array;
  readonly start: number;
  private readonly intervalStarts: number[] = [];
  private readonly intervalColumns: number[] = [];

  constructor(table: string) {
    const numbers = unpackNumbers(table);
    const [classCount = 0, intervalCount = 0] = numbers;
    let index = 2;
    for (
      let interval = 0, codePoint = 0;
      interval < intervalCount;
      interval++
    ) {
      this.intervalStarts.push((codePoint += numbers[index++]!));
      this.intervalColumns.push(FIRST_CLASS + numbers[index++]!);
    }
    const asciiColumns = Array.from({ length: 0x80 }, (_, byte) =>
      this.columnOf(byte),
    );
    const width = FIRST_CLASS + classCount;
    const rows = new Int32Array(
      width * (1 + (numbers.length - index) / (1 + classCount)),
    );
    for (let row = width; row < rows.length; row += width) {
      rows[row + ACCEPTS] = numbers[index++]!;
      for (let column = FIRST_CLASS; column < width; column++) {
        rows[row + column] = numbers[index++]! * width;
      }
      for (let byte = 0; byte < 0x80; byte++)
        rows[row + byte] = rows[row + asciiColumns[byte]!]!;
    }
    this.rows = rows;
    this.start = width;
  }

  columnOf(codePoint: number): number {
    return this.intervalColumns[rankAmong(this.intervalStarts, codePoint) - 1]!;
  }
}

export function deterministicPattern(table: string): Pattern {
  let unpacked: PatternAutomaton | undefined;
  return (bytes, start, end) => {
    const automaton = (unpacked ??= new PatternAutomaton(table));
    const { rows } = automaton;
    let state = automaton.start;
    for (let index = start; index < end && state !== 0;) {
      const byte = bytes[index]!;
      if (byte < 0x80) {
        state = rows[state + byte]!;
        index++;
      } else {
        state = rows[state + automaton.columnOf(codePointAt(bytes, index))]!;
        index += sequenceLength(byte);
      }
    }
    return rows[state + ACCEPTS] === 1;
  };
}
