import fs from "node:fs";
import { isRoundTripId } from "./cases.js";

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
  const ids = groups.flatMap(({ verdicts }) => verdicts);
  const required = ids.find((id) => isRoundTripId(id) && !id.startsWith("w3c-"));
  if (required)
    throw new Error(`${required} may not be listed: only W3C cases may fail a round trip`);
  return new Set(ids);
}
