import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { compile, load } from "../../src/index.js";
import { outputOf, runCli } from "../support/project.js";
import { temporaryFolder } from "../support/temporary-folder.js";
import { redirect, type Route, webServer } from "../support/web-server.js";

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const schema = (body = "", attributes = "") => `<xs:schema ${XS} ${attributes}>${body}</xs:schema>`;
const include = (location: string) => `<xs:include schemaLocation="${location}"/>`;
const element = (name: string) => `<xs:element name="${name}" type="xs:int"/>`;

const withoutProxies = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/proxy/i.test(name)),
);

function vendor(cwd: string, args: string[], env = {}) {
  return runCli(["vendor", ...args, "--out", "out"], { cwd, env: { ...withoutProxies, ...env } });
}

function filesOf(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    names
      .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

async function expectElements(entry: string, catalog: string, documents: string[]) {
  const compiled = await compile({ schemas: [entry], catalog });
  expect(compiled.warnings).toEqual([]);
  const { validate } = await load(compiled);
  for (const document of documents) expect(validate(document).errors).toEqual([]);
}

test("every kind of reference is followed from the URL after redirects, and then works offline", async () => {
  const type = (base: string) =>
    `<xs:simpleType name="t"><xs:restriction base="${base}"/></xs:simpleType>`;
  const { origin, folder, requests } = await webServer({
    "/latest": redirect("v2/main.xsd"),
    "/v2/main.xsd": schema(
      `${include("a.xsd")}<xs:import namespace="urn:b" schemaLocation="/b?xsd=1&amp;v=2"/>
       <xs:redefine schemaLocation="../c.xsd">${type("t")}</xs:redefine>
       <xs:override schemaLocation="d.xsd">${element("d")}</xs:override>`,
    ),
    "/v2/a.xsd": redirect("/moved/a.xsd"),
    "/moved/a.xsd": schema(include("e.xsd") + include("/latest"), 'xml:base="deep/"'),
    "/moved/deep/e.xsd": (response) =>
      response
        .writeHead(200, { "content-encoding": "gzip", "content-type": "text/html" })
        .end(gzipSync(schema(element("e")))),
    "/b?xsd=1&v=2": schema(element("b"), 'targetNamespace="urn:b"'),
    "/c.xsd": schema(`${type("xs:int")}<xs:element name="c" type="t"/>`),
    "/v2/d.xsd": schema('<xs:element name="d" type="xs:date"/>'),
  });
  const cwd = temporaryFolder();
  expect(outputOf(await vendor(cwd, [`${origin}/latest`]))).toContain("vendored 6 documents");
  expect(new Set(requests).size).toBe(requests.length);
  requests.length = 0;

  fs.renameSync(path.join(cwd, "out"), path.join(cwd, "moved"));
  const documents = ["<e>1</e>", '<b xmlns="urn:b">1</b>', "<c>1</c>", "<d>1</d>"];
  for (const entry of [`${origin}/latest`, path.join(cwd, "moved", folder, "v2/main.xsd")])
    await expectElements(entry, path.join(cwd, "moved/catalog.xml"), documents);
  const generate = ["generate", `${origin}/latest`, "--catalog", "moved/catalog.xml"];
  outputOf(await runCli([...generate, "--out", "module"], { cwd }));
  expect(fs.existsSync(path.join(cwd, "module/index.ts"))).toBe(true);
  expect(requests).toEqual([]);
});

test("a local WSDL's imports are downloaded, except those that --catalog maps", async () => {
  const wsdl = (body: string) =>
    `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" ${XS}>${body}</definitions>`;
  const { origin, folder } = await webServer({
    "/service?wsdl": wsdl(`<types>${schema(include("?xsd=1") + include("dead.xsd"))}</types>`),
    "/service?xsd=1": schema(element("a")),
  });
  const cwd = temporaryFolder({
    "main.wsdl": wsdl(`<import location="${origin}/service?wsdl"/>`),
    "alive.xsd": schema(element("b")),
    "own.xml": `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <uri name="${origin}/dead.xsd" uri="alive.xsd"/></catalog>`,
  });
  outputOf(await vendor(cwd, ["main.wsdl", "--catalog", "own.xml"]));
  expect(Object.keys(filesOf(path.join(cwd, "out")))).toEqual([
    `${folder}/service_wsdl.wsdl`,
    `${folder}/service_xsd_1.xsd`,
    "catalog.xml",
  ]);
  const catalog = path.join(cwd, "out/catalog.xml");
  await expectElements(path.join(cwd, "main.wsdl"), catalog, ["<a>1</a>", "<b>1</b>"]);
});

test("awkward URLs get distinct, portable names inside --out, whatever their order", async () => {
  const targets = [
    ...["/a.xsd", "/A.xsd", "/a", "/a.xsd/b.xsd", "/Dir/x.xsd", "/dir/x.xsd", "/dir/", "/dir//x"],
    ...["/..%2F..%2F..%2Fup.xsd", "/..%5C..%5Cup.xsd", "/q?../../../up", "/q?a=1", "/q?a:1"],
    ...["/.git/config", "/nul.xsd", "/.../x", `/${"n".repeat(300)}`, `${"/deep".repeat(900)}/x`],
  ];
  const routes = Object.fromEntries(targets.map((url, n) => [url, schema(element(`e${n}`))]));
  const { origin } = await webServer(routes);
  const locations = [...targets, "/%2e%2e/../../a.xsd"];
  const cwd = temporaryFolder();

  routes["/main.xsd"] = schema(locations.map(include).join(""));
  outputOf(await vendor(cwd, [`${origin}/main.xsd`]));
  const files = filesOf(cwd);
  const names = Object.keys(files);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(targets.length + 2);
  for (const name of names) expect(name).toMatch(/^out(\/(?!nul\.)\w[\w.-]*)+$/);
  const documents = targets.map((_, n) => `<e${n}>1</e${n}>`);
  await expectElements(`${origin}/main.xsd`, path.join(cwd, "out/catalog.xml"), documents);

  const other = temporaryFolder();
  const reversed = targets.toReversed().map((target) => origin + target);
  outputOf(await vendor(other, [...reversed, `${origin}/main.xsd`]));
  expect(filesOf(other)).toEqual(files);
});

test("a failed run leaves the old copy whole, and a good one replaces only its own files", async () => {
  const routes: Record<string, Route> = {
    "/main.xsd": schema(include("old/a.xsd") + include("same.xsd")),
    "/old/a.xsd": schema(),
    "/same.xsd": schema(),
    "/login": "<!DOCTYPE html><html><body><p>Sign in<br></body></html>",
    "/broken.xsd": "<xs:schema",
    "/loop": redirect("/loop"),
  };
  const { origin, folder, requests } = await webServer(routes);
  const cwd = temporaryFolder({ "out/notes.txt": "mine", "local.xsd": schema() });
  const local = `file://${cwd}/local.xsd`;
  routes["/to-file"] = redirect(local);
  outputOf(await vendor(cwd, [`${origin}/main.xsd`]));
  const before = filesOf(cwd);

  for (const [reference, status, message] of [
    [include("gone.xsd"), 3, `(named at ${origin}/main.xsd:1:69): the server answered 404`],
    [include("login"), 3, "an HTML page"],
    [include("broken.xsd"), 2, "broken.xsd:1:"],
    [include("loop"), 3, "redirects more than 20 times"],
    [include(local), 3, "may not refer to the local file"],
    [`<xs:include xml:base="${local}" schemaLocation="local.xsd"/>`, 3, "may not refer"],
    [include("to-file"), 3, "not an HTTP or HTTPS URL"],
    [include(origin.replace("//", "//me:secret@")), 3, "user name and password"],
  ] as const) {
    routes["/main.xsd"] = schema(reference);
    const { stdout, stderr, ...outcome } = await vendor(cwd, [`${origin}/main.xsd`]);
    expect(stdout + stderr).toContain(message);
    expect(stdout + stderr).not.toContain("secret");
    expect(outcome.status).toBe(status);
    expect(filesOf(cwd)).toEqual(before);
  }
  expect(requests.filter((request) => request === "/gone.xsd")).toHaveLength(1);
  expect((await vendor(cwd, [`out/${folder}/same.xsd`])).stderr).toContain("name it by its URL");

  routes["/main.xsd"] = schema(include("same.xsd"));
  const inode = () => fs.statSync(path.join(cwd, "out", folder, "same.xsd")).ino;
  const unchanged = inode();
  const renewed = await vendor(cwd, [`${origin}/main.xsd`, "--catalog", "out/catalog.xml"]);
  expect(outputOf(renewed)).toContain(`removed out/${folder}/old/a.xsd`);
  expect(fs.readdirSync(path.join(cwd, "out")).sort()).toEqual([
    folder,
    "catalog.xml",
    "notes.txt",
  ]);
  expect(fs.readdirSync(path.join(cwd, "out", folder)).sort()).toEqual(["main.xsd", "same.xsd"]);
  expect(filesOf(cwd)[`out/${folder}/main.xsd`]).toBe(routes["/main.xsd"]);
  expect(inode()).toBe(unchanged);
});

test("a symbolic link is not followed, and a file of the user's is not overwritten", async () => {
  const { origin, folder } = await webServer({ "/a.xsd": schema() });
  const cwd = temporaryFolder({ "out/catalog.xml": "<mine/>", "elsewhere/keep": "" });
  const before = filesOf(cwd);
  fs.symlinkSync("../elsewhere", path.join(cwd, "out", folder));
  expect((await vendor(cwd, [`${origin}/a.xsd`])).stderr).toContain("is a symbolic link");
  fs.unlinkSync(path.join(cwd, "out", folder));
  expect((await vendor(cwd, [`${origin}/a.xsd`])).stderr).toContain('catalog.xml" is in the way');
  expect(filesOf(cwd)).toEqual(before);
});

test("a busy server, a cut connection and a stalled body are retried, but not for ever", async () => {
  const { origin, requests } = await webServer({
    "/flaky.xsd": (response, attempt) => {
      if (attempt === 1) response.writeHead(503).end();
      else if (attempt === 2) response.destroy();
      else response.end(schema());
    },
    "/stalled.xsd": (response) => response.write("<xs:"),
  });
  const cwd = temporaryFolder();
  const stalled = await vendor(cwd, [`${origin}/stalled.xsd`, "--timeout=0.3", "--retries=1"]);
  expect(stalled.status).toBe(3);
  expect(stalled.stderr).toMatch(/^retrying .*\nxsdc: cannot download .*timed out after 0.3 s\n$/);
  expect(fs.readdirSync(cwd)).toEqual([]);
  outputOf(await vendor(cwd, [`${origin}/flaky.xsd`]));
  expect(requests.filter((request) => request === "/flaky.xsd")).toHaveLength(3);
});

test("the proxy variables decide the route of each request", async () => {
  const direct = await webServer({ "/b.xsd": schema() });
  const hidden = await webServer({});
  const url = `${hidden.origin}/a.xsd`;
  const proxy = await webServer({ [url]: schema(include(`${direct.origin}/b.xsd`)) });
  const cwd = temporaryFolder();
  const env = { HTTP_PROXY: proxy.origin, NO_PROXY: new URL(direct.origin).host };
  expect(await vendor(cwd, [url], env)).toMatchObject({ status: 0, stderr: "" });
  expect([proxy.requests, direct.requests, hidden.requests]).toEqual([[url], ["/b.xsd"], []]);

  const tunnels: unknown[] = [];
  proxy.server.on("connect", (request, socket) => {
    tunnels.push(request.url);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  const secure = [url.replace("http:", "https:"), "--retries=0"];
  const refused = await vendor(cwd, secure, { HTTPS_PROXY: proxy.origin });
  expect(tunnels).toEqual([new URL(url).host]);
  expect(refused.status).toBe(3);
  expect(refused.stderr).toMatch(/403.*through the proxy/);
});

test("compiling a remote location advises xsdc vendor, and makes no request", async () => {
  const { origin, requests } = await webServer({});
  const content = schema(include(`${origin}/a.xsd`));
  const { warnings } = await compile({ schemas: [{ uri: "main.xsd", content }] });
  expect(warnings[0]!.message).toContain("xsdc vendor");
  await expect(compile({ schemas: [`${origin}/a.xsd`] })).rejects.toThrow("xsdc vendor");
  expect(requests).toEqual([]);
});
