import { Random } from "../random.js";

const memos = ["Rent", "Office supplies", "Travel, second class", "Repairs", "Licence fee"];

/** A valid document of at least `size` bytes, and a copy whose last entry does not balance. */
export function ledgerDocuments(size: number) {
  const random = new Random();
  let entries = '<?xml version="1.0" encoding="UTF-8"?>\n<ledger>\n';
  while (entries.length < size) entries += entry(random, 0);
  const [valid, faulty] = [0, 1].map((excess) => `${entries}${entry(random, excess)}</ledger>\n`);
  return { valid: valid!, faulty: faulty! };
}

function entry(random: Random, excess: number) {
  const day = random.integer(10, 20);
  const debits = Array.from({ length: random.integer(1, 4) }, () => random.integer(1, 99_999));
  const amount = (name: string, cents: number) =>
    `    <${name}>${(cents / 100).toFixed(2)}</${name}>`;
  return [
    `  <entry booked="2026-03-${day}" settled="2026-03-${day + random.integer(0, 9)}">`,
    `    <memo>${random.pick(memos)}</memo>`,
    ...debits.map((cents) => amount("debit", cents)),
    amount(
      "credit",
      debits.reduce((sum, cents) => sum + cents, excess),
    ),
    "  </entry>\n",
  ].join("\n");
}
