import fs from "node:fs";
import path from "node:path";
import { outputOf, runCli } from "../../test/support/project.js";
import { PEAK_BYTES, scratchFolder } from "../fresh-process.js";
import { elapsedSeconds, takeTurns } from "../measure.js";
import { generateArguments } from "../modules.js";
import type { Row } from "./row.js";

const TYPES = 200;
const PRINT_PEAK = `${PEAK_BYTES} process.on("exit", () => fs.writeSync(1, "\\n" + peakBytes()));`;

export const growthRow: Row = {
  name: "growth",
  title: "`xsdc generate` on a schema 10 times as large",
  own: "10 times the schema",
  peer: "the smaller schema",
  figure: "times as much",
  target: { each: 12 },
  async *measure({ rounds = 1 }) {
    const peaks = { own: [] as number[], peer: [] as number[] };
    const [own, peer] = [generating(10 * TYPES, peaks.own), generating(TYPES, peaks.peer)];
    yield { subject: "time", unit: "ms", ...(await takeTurns(rounds, own, peer)) };
    yield { subject: "peak memory", unit: "MB", ...peaks };
  },
};

function generating(types: number, peaks: number[]) {
  const schema = path.join(scratchFolder(`growth/${types}`), "records.xsd");
  fs.writeFileSync(schema, recordSchema(types));
  const env = {
    ...process.env,
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`,
  };
  return () => {
    const out = scratchFolder(`growth/${types}/generated`);
    const args = generateArguments(
      { name: "growth", source: { schemas: [schema], xsdVersion: "1.0" } },
      out,
    );
    return elapsedSeconds(async () => {
      const printed = outputOf(await runCli(args, { env }));
      peaks.push(Number(printed.split("\n").at(-1)));
    });
  };
}

/** Documented record types that refer to each other. Each has its own names and facets. */
function recordSchema(types: number) {
  const record = (_: unknown, n: number) => `
  <xs:element name="record${n}" type="Record${n}"/>
  <xs:complexType name="Record${n}">
    <xs:annotation><xs:documentation>The record of kind ${n}, with its state and its parts.</xs:documentation></xs:annotation>
    <xs:sequence>
      <xs:element name="title${n}" type="xs:string"/>
      <xs:element name="state" type="State${n}" minOccurs="0"/>
      <xs:choice minOccurs="0" maxOccurs="unbounded">
        <xs:element ref="record${(2 * n + 1) % types}"/>
        <xs:element name="amount${n}" type="xs:decimal"/>
      </xs:choice>
    </xs:sequence>
    <xs:attribute name="code" use="required">
      <xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="R${n}-[0-9]{4}"/></xs:restriction></xs:simpleType>
    </xs:attribute>
  </xs:complexType>
  <xs:simpleType name="State${n}">
    <xs:restriction base="xs:token"><xs:enumeration value="open"/><xs:enumeration value="closed${n}"/></xs:restriction>
  </xs:simpleType>`;
  const records = Array.from({ length: types }, record).join("");
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${records}\n</xs:schema>\n`;
}
