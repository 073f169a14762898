import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { projectRoot } from "../support/project.js";
import { temporaryFolder } from "../support/temporary-folder.js";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "xsdc-package-"));
const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];
const tool = (name: string) => path.join(projectRoot, "node_modules", name);

/** Without what `npm run` adds, through which the checkout's own tools would be found. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name)),
  ),
  PATH: process.env["PATH"]!.split(path.delimiter)
    .filter((folder) => !folder.endsWith(path.join("node_modules", ".bin")))
    .join(path.delimiter),
};

async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

let tarball: string;
let packed: string[];

beforeAll(async () => {
  // dist/ is built already, and other tests are using it.
  const flags = ["--json", "--ignore-scripts", "--foreground-scripts=false"];
  const [report] = JSON.parse(
    await run(projectRoot, "npm", "pack", ...flags, "--pack-destination", scratch),
  );
  tarball = path.join(scratch, report.filename);
  packed = report.files.map((file: { path: string }) => file.path);
});

afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** A repository of the working tree, so that the test sees uncommitted changes too. */
async function gitUrl() {
  const repository = path.join(scratch, "repository");
  await run(scratch, "git", "init", repository);
  const listing = await run(projectRoot, "git", "ls-files", "-zco", "--exclude-standard");
  for (const name of listing.split("\0").filter(Boolean)) {
    const file = path.join(projectRoot, name);
    if (fs.existsSync(file)) fs.cpSync(file, path.join(repository, name));
  }
  expect(fs.existsSync(path.join(repository, "dist"))).toBe(false);
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];
  await run(repository, "git", "add", ".");
  await run(repository, "git", ...settings.flatMap((line) => ["-c", line]), "commit", "-qm", "All");
  return `git+${pathToFileURL(repository).href}`;
}

test("the package holds only what it needs, and every source that a map names", () => {
  const needed =
    /^(dist\/(src|templates)\/.*\.(c?js|js\.map|d\.ts)|dist\/javascript-runtime\.json|(src|templates)\/.*\.ts|package\.json|README\.md|LICENSE)$/;
  expect(packed.filter((name) => !needed.test(name))).toEqual([]);
  expect(packed).toContain("dist/javascript-runtime.json");
  const scripts = packed.filter((name) => name.endsWith(".js"));
  expect(scripts).toContain("dist/src/index.js");
  expect(scripts.length, "the scripts are bundled").toBeLessThan(40);
  for (const script of scripts) {
    const { sources } = JSON.parse(
      fs.readFileSync(path.join(projectRoot, `${script}.map`), "utf8"),
    );
    expect(packed).toContain(`${script}.map`);
    for (const source of sources) expect(packed).toContain(path.posix.join(script, "..", source));
  }
});

test("publint and @arethetypeswrong/cli pass", async () => {
  expect(await run(scratch, tool(".bin/publint"), "--strict", tarball)).toContain("All good");
  await run(scratch, tool(".bin/attw"), "--profile=esm-only", "--no-definitely-typed", tarball);
});

const PROJECT = {
  "package.json": JSON.stringify({
    private: true,
    type: "module",
    scripts: {
      prebuild: "xsdc generate order.xsd --out src/order",
      build: `node "${tool("typescript/bin/tsc")}"`,
    },
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      target: "es2022",
      rootDir: "src",
      outDir: "dist",
      skipLibCheck: true,
    },
    include: ["src"],
  }),
  "order.xsd": `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
    <xs:element name="order"><xs:complexType>
      <xs:attribute name="quantity" type="xs:int" use="required"/>
    </xs:complexType></xs:element>
  </xs:schema>`,
  "src/main.ts": `import { parse, validate } from "./order/index.js";
    const quantity: number = parse('<order quantity="3"/>').value.quantity;
    const good = validate('<order quantity="3"/>');
    const bad = validate('<order quantity="many"/>');
    console.log(quantity, good.valid, bad.valid, bad.errors[0]?.path);`,
};

test.each([
  ["npm pack", async () => tarball],
  ["a git URL", gitUrl],
])("installed from %s, xsdc generates a module that outlives it", async (_, specifier) => {
  const cwd = temporaryFolder(PROJECT);
  await run(cwd, "npm", "install", "--save-dev", ...QUICK, await specifier());
  await run(cwd, "npm", "run", "build");
  const imported = 'console.log(typeof (await import("xsdc")).compile)';
  expect(await run(cwd, "node", "--input-type=module", "-e", imported)).toBe("function\n");

  await run(cwd, "npm", "uninstall", ...QUICK, "xsdc");
  expect(fs.existsSync(path.join(cwd, "node_modules/xsdc"))).toBe(false);
  fs.rmSync(path.join(cwd, "dist"), { recursive: true });
  await run(cwd, "npm", "run", "build", "--ignore-scripts");
  expect(await run(cwd, "node", "dist/main.js")).toBe("3 true false /order/@quantity\n");
});

test("the lock file names no registry", () => {
  const lock = fs.readFileSync(path.join(projectRoot, "package-lock.json"), "utf8");
  expect(lock).not.toContain('"resolved"');
});
