import { compile } from "xsdc";
import { bundleValidate } from "../support/bundle.js";
import { compileOptions, type SchemaCase } from "./cases.js";

const MOST_BYTES = 70_000;

/** Holds the size of a bundle with only `validate` for the UBL invoice. Says whether it fits. */
export async function checkInvoiceBundles(ubl: SchemaCase) {
  const schema = await compile(compileOptions(ubl));
  let fits = true;
  for (const roots of [[], ["Invoice"]]) {
    const { gzipped } = await bundleValidate(schema, { roots });
    const size = `the UBL bundle ${roots.length > 0 ? "with" : "without"} --root has ${gzipped} bytes`;
    console.log(gzipped <= MOST_BYTES ? size : `FAIL ${size}, more than ${MOST_BYTES}`);
    fits &&= gzipped <= MOST_BYTES;
  }
  return fits;
}
