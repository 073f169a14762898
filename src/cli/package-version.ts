import { createRequire } from "node:module";

/** yargs would guess the version of the project that has xsdc installed. */
export function packageVersion(): string {
  const manifest = createRequire(import.meta.url)("xsdc/package.json") as { version: string };
  return manifest.version;
}
