import { createChecker } from "./checker.js";
import { displayText } from "./display-text.js";
import { createDocumentEditor } from "./document-editor.js";
import { byId } from "./elements.js";
import { onFile } from "./file-input.js";
import type { Outcome, SchemaName } from "./messages.js";
import { createResultPanel } from "./result-panel.js";

type Sample = "valid" | "invalid";

const TYPING_PAUSE_MS = 200;
const MAX_MEGABYTES = 50;

const samples = import.meta.glob<string>("../../*/documents/*.xml", {
  query: "?raw",
  import: "default",
  eager: true,
});

const schema = byId<HTMLSelectElement>("schema");
const notice = byId("notice");
const editor = createDocumentEditor(byId("document"), onEdit);
const panel = createResultPanel(editor.goTo);
const checker = createChecker(show);

/** Where the text came from. An edit leaves only the name. */
let source: { name: string; bytes?: Uint8Array; sample?: Sample } = { name: "" };
let typingTimer: number | undefined;

function show(outcome: Outcome | undefined): void {
  editor.mark(outcome?.kind === "invalid" ? outcome.errors : []);
  panel.show(outcome);
}

function check(): void {
  clearTimeout(typingTimer);
  const input = source.bytes ?? editor.text();
  if (input === "") return show(undefined);
  panel.showBusy();
  checker.check({ schema: schema.value as SchemaName, input });
}

function onEdit(): void {
  source = { name: source.name };
  byId("name").textContent = `${source.name} (edited)`;
  checker.cancel();
  panel.showBusy();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(check, TYPING_PAUSE_MS);
}

function load(text: string, from: typeof source): void {
  source = from;
  notice.hidden = true;
  byId("name").textContent = from.name;
  editor.load(text);
  check();
}

function loadSample(sample: Sample): void {
  const text = samples[`../../${schema.value}/documents/${sample}.xml`]!;
  load(text, { name: `${schema.value}/${sample}.xml`, sample });
}

async function loadFile(file: File): Promise<void> {
  try {
    if (file.size > MAX_MEGABYTES * 1e6)
      throw new Error(`this page takes up to ${MAX_MEGABYTES} MB`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    load(displayText(bytes), { name: file.name, bytes });
  } catch (error) {
    notice.textContent = `${file.name} was not opened: ${(error as Error).message}`;
    notice.hidden = false;
  }
}

schema.onchange = () => (source.sample ? loadSample(source.sample) : check());
byId("valid").onclick = () => loadSample("valid");
byId("invalid").onclick = () => loadSample("invalid");
onFile(loadFile);
loadSample("invalid");
