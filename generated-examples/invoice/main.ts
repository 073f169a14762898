// Reads an invoice, and writes it back marked as paid. Usage: tsx main.ts <document>
import { readFileSync } from "node:fs";
import { type Invoice, safeParse, serialize } from "./generated/index.js";

const result = safeParse(readFileSync(process.argv[2]!), { root: "invoice" });

if (result.valid) {
  const invoice = result.root.value;
  console.log(`${invoice.buyer.name} owes ${invoice.total} ${invoice.currency} for:`);
  for (const { quantity, description } of invoice.line) {
    console.log(`- ${quantity.$value} ${quantity.unit} of ${description}`);
  }

  const paid: Invoice = { ...invoice, payment: { paidOn: "2026-05-01" } };
  console.log(serialize({ name: "invoice", value: paid }, { indent: 2 }));
} else {
  for (const { line, column, message, path } of result.errors) {
    console.log(`${line}:${column} ${path}: ${message}`);
  }
  process.exitCode = 1;
}
