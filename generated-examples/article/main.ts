// Prints an article's outline, holding one top section at a time. Usage: tsx main.ts <document>
import { createReadStream } from "node:fs";
import { parseEach, type Section, type Text, validateStream } from "./generated/index.js";

function plainText({ $content = [] }: Text): string {
  return $content
    .map((entry) => {
      if (typeof entry === "string") return entry;
      return entry.name === "code" ? entry.value : plainText(entry.value);
    })
    .join("");
}

function printOutline({ title, section = [] }: Section, indent: string): void {
  console.log(`${indent}- ${plainText(title)}`);
  for (const subsection of section) printOutline(subsection, `${indent}  `);
}

// `parseEach` validates too, but throws at the first invalid record. This finds all faults first.
const file = process.argv[2]!;
const { valid, errors } = await validateStream(createReadStream(file), { maxErrors: 10 });

if (valid) {
  for await (const section of parseEach(createReadStream(file), "/article/section")) {
    printOutline(section, "");
  }
} else {
  for (const { line, column, message, code } of errors) {
    console.log(`${line}:${column} ${message} [${code}]`);
  }
  process.exitCode = 1;
}
