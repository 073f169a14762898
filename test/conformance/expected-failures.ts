import fs from "node:fs";

interface Group {
  /** Why these verdicts are wrong; for a case that contradicts the specification, the rule. */
  reason: string;
  verdicts: string[];
}

/** The identifiers of the verdicts in `expected-failures.json`. */
export function readExpectedFailures() {
  const text = fs.readFileSync(new URL("expected-failures.json", import.meta.url), "utf8");
  const groups: Group[] = JSON.parse(text);
  const unexplained = groups.find(({ reason }) => !reason);
  if (unexplained) throw new Error(`no reason is given for ${unexplained.verdicts.join(", ")}`);
  return new Set(groups.flatMap(({ verdicts }) => verdicts));
}
