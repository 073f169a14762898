import { compile } from "xsdc";
import { bundleValidate } from "../../test/support/bundle.js";
import { needWorkloads, type Row } from "./row.js";

export const bundleRows: Row[] = [
  bundleRow("bundle-small", "the order schema", "message", 20),
  bundleRow("bundle-invoice", "UBL invoice", "invoice", 70),
];

function bundleRow(
  name: string,
  schema: string,
  kind: "message" | "invoice",
  kilobytes: number,
): Row {
  return {
    name,
    title: `Bundle with only \`validate\`, ${schema}`,
    own: "minified and gzipped",
    figure: "KB",
    target: { each: kilobytes },
    async *measure(plan) {
      for (const { source } of needWorkloads(plan[kind])) {
        const { gzipped } = await bundleValidate(await compile(source));
        yield { subject: schema, unit: "KB", own: [gzipped] };
      }
    },
  };
}
