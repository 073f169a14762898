// Lists the pieces of a shipment. Usage: tsx main.ts <document>
import { readFileSync } from "node:fs";
import { type PieceAlternative, safeParse } from "./generated/index.js";

function describe(piece: PieceAlternative): string {
  switch (piece.$type) {
    case "Drum":
      return `a drum of ${piece.litres} litres`;
    case "piece#pallet":
      return `a pallet of ${piece.cartons} cartons`;
    default:
      return `a ${piece.kind}`;
  }
}

const result = safeParse(readFileSync(process.argv[2]!));

if (result.valid) {
  for (const piece of result.root.value.piece) console.log(`${describe(piece)}, ${piece.gross} kg`);
} else {
  for (const { line, column, message, code } of result.errors) {
    console.log(`${line}:${column} ${message} [${code}]`);
  }
  process.exitCode = 1;
}
