import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { build, preview, type PreviewServer } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, watchedPage } from "../support/browser.js";
import { projectRoot, runNode } from "../support/project.js";

const root = path.join(projectRoot, "generated-examples/playground");
const invoice = fs.readFileSync(path.join(root, "../invoice/documents/valid.xml"), "utf8");
const outDir = fs.mkdtempSync(path.join(os.tmpdir(), "xsdc-playground-"));
let server: PreviewServer;
let browser: Browser;

beforeAll(async () => {
  const config = { root, logLevel: "error", build: { outDir } } as const;
  await build(config);
  server = await preview({ ...config, preview: { port: 0 } });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  fs.rmSync(outDir, { recursive: true });
});

/** The test fails if any problem is left when it ends. */
async function open(options?: BrowserContextOptions) {
  const { page, problems } = await watchedPage(browser, options);
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(server.resolvedUrls!.local[0]);
  await expectStatus(page, "3 errors");
  return { page, problems };
}

const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });
const expectStatus = (page: Page, text: string) =>
  eventually(() => page.getByRole("status").textContent()).toBe(text);
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const editor = (page: Page) => page.getByLabel("XML document");
const value = (page: Page) => page.getByLabel("Parsed value");
const errors = (page: Page) => page.getByLabel("Errors").getByRole("button");
const selection = (page: Page) => page.evaluate(() => String(getSelection()));

async function pick(page: Page, buffer: Buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(page, "Open file…"),
  ]);
  await chooser.setFiles({ name: "picked.xml", mimeType: "text/xml", buffer });
  await eventually(() => page.locator("#name").textContent()).toBe("picked.xml");
}

test("the page's source passes tsc", async () => {
  const tsc = path.join(projectRoot, "node_modules/typescript/bin/tsc");
  expect(await runNode([tsc, "--project", root])).toMatchObject({ status: 0, stdout: "" });
});

test("the policy forbids eval in the page and in the worker, and a violation is noticed", async () => {
  const { page, problems } = await open();
  expect(page.workers()).toHaveLength(1);
  // The debugger's own calls are exempt from the policy; a timer's are not.
  const attempt = `new Promise((resolve) => setTimeout(() => {
    try { resolve(eval("1")); } catch (error) { resolve(error.name); }
  }))`;
  expect(await page.workers()[0].evaluate(attempt)).toBe("EvalError");
  expect(await page.evaluate(attempt)).toBe("EvalError");
  await eventually(() => problems).toContain("violation: script-src eval");
  problems.length = 0;
});

test("each schema's samples give marked errors or a value", async () => {
  const { page } = await open({ viewport: { width: 1280, height: 1000 } });
  const cases = [
    ["invoice", ["<due>", "<unitPrice>", '<line number="2" tax="exempt">'], 'number: "2026-0412"'],
    ["article", ["<published>", "<bold>", 'to="counting"'], '"Content models as automata"'],
    ["shipment", ['<piece kind="box">', '<piece kind="drum">', "<gross>"], 'name: "shipment"'],
  ] as const;
  for (const [schema, places, text] of cases) {
    await page.getByLabel("Schema").selectOption(schema);
    await press(page, "Invalid sample");
    await expectStatus(page, "3 errors");
    expect(await page.locator(".faulty-line .fault").allTextContents()).toEqual(places);
    await press(page, "Valid sample");
    await expectStatus(page, "Valid");
    await eventually(() => value(page).textContent()).toContain(text);
    expect(await page.locator(".faulty-line").count()).toBe(0);
  }
});

test("the keyboard alone reaches an error and mends it", async () => {
  const { page } = await open();
  // The schema, three buttons and the editor come before the first error.
  for (let stop = 0; stop < 6; stop++) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await eventually(() => selection(page)).toBe("<due>");
  await page.keyboard.press("ArrowRight");
  for (let count = 0; count < "2026-02".length; count++) await page.keyboard.press("Delete");
  await page.keyboard.type("2026-05");
  await expectStatus(page, "2 errors");
});

test("pasted text stays text, and columns count code points", async () => {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  const text = invoice.replace(/<due>[^<]*/, "<!--😀😀--><due><![CDATA[<b>soon</b>]]>");
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await editor(page).press("ControlOrMeta+a");
  await editor(page).press("Delete");
  await expectStatus(page, "Nothing to check yet");
  await editor(page).press("ControlOrMeta+v");
  await expectStatus(page, "1 error");
  expect(await errors(page).textContent()).toContain("<b>soon</b>");
  expect(await page.locator("b").count()).toBe(0);
  expect(await page.locator(".fault").textContent()).toBe("<due>");
});

test("a picked or dropped file is read in its own encoding", async () => {
  const { page } = await open();
  await pick(page, Buffer.from(`\ufeff${invoice.replace("UTF-8", "UTF-16")}`, "utf16le"));
  await expectStatus(page, "Valid");
  expect(await editor(page).textContent()).toContain("Bürobedarf");

  // Only a validator that gets the bytes can tell that these are not UTF-8.
  await pick(page, Buffer.from(invoice, "latin1"));
  await expectStatus(page, "1 error");

  const bytes = [...Buffer.from(invoice.replace("UTF-8", "ISO-8859-1"), "latin1")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "dropped.xml"));
    return transfer;
  }, bytes);
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await expectStatus(page, "Valid");
  expect(await editor(page).textContent()).toContain("Bürobedarf");
  await eventually(() => value(page).textContent()).toContain("Bürobedarf");
});

test.each([
  ["many lines", "\n"],
  ["one line", ""],
])("5 MB on %s can be mended, and little is drawn", async (_name, lineEnd) => {
  const { page } = await open();
  const line = (number: number, tax = "standard") =>
    `<line number="${number}" tax="${tax}"><description>${"Paper ".repeat(80)}</description>` +
    `<quantity>1</quantity><unitPrice>1.00</unitPrice></line>${lineEnd}`;
  const lines = Array.from({ length: 9000 }, (_, index) => line(index + 10)).join("");
  await pick(page, Buffer.from(invoice.replace("<total>", `${lines}${line(9500, "none")}<total>`)));
  await expectStatus(page, "1 error");
  await errors(page).click();
  await eventually(() => selection(page)).toBe('<line number="9500" tax="none">');
  await page.keyboard.insertText('<line number="9500" tax="reduced">');
  await expectStatus(page, "Valid");
  expect(await page.locator("*").count()).toBeLessThan(10_000);
});

test("a long list of errors says that it is cut short", async () => {
  const { page } = await open();
  const attributes = Array.from({ length: 150 }, (_, index) => `a${index}=""`).join(" ");
  await pick(page, Buffer.from(invoice.replace("<total>", `<total ${attributes}>`)));
  await expectStatus(page, "More than 100 errors");
  expect(await errors(page).count()).toBe(100);
});

test("a narrow, dark screen shows everything without scrolling sideways", async () => {
  const { page } = await open({ viewport: { width: 320, height: 700 }, colorScheme: "dark" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(Math.max(...background.match(/\d+/g)!.map(Number))).toBeLessThan(50);
  await errors(page).last().click();
  await eventually(() => selection(page)).toBe('<line number="2" tax="exempt">');
});
