import { StreamLanguage } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { appearance, mountEditor } from "./editor.js";
import { byId, textElement } from "./elements.js";
import type { Outcome, ValidationError } from "./messages.js";

export interface ResultPanel {
  showBusy(): void;
  /** No outcome means that the document is empty. */
  show(outcome: Outcome | undefined): void;
}

const valueLanguage = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^"([^"\\]|\\.)*"/)) return "string";
    if (stream.match(/^[\w$]+(?=:)/)) return "propertyName";
    if (stream.match(/^[\w.+-]+/)) return "number";
    stream.next();
    return null;
  },
});

function summary(outcome: Outcome | undefined): string {
  if (!outcome) return "Nothing to check yet";
  if (outcome.kind === "valid") return "Valid";
  if (outcome.kind === "failed") return `Not checked: ${outcome.reason}`;
  const count = outcome.errors.length;
  return `${outcome.more ? "More than " : ""}${count} ${count === 1 ? "error" : "errors"}`;
}

function errorItem(
  error: ValidationError,
  onChoose: (error: ValidationError) => void,
): HTMLElement {
  const button = document.createElement("button");
  button.append(
    textElement("place", `Line ${error.line}, column ${error.column}`),
    textElement("rule", error.code),
    textElement("message", error.message),
    textElement("path", error.path),
  );
  button.onclick = () => onChoose(error);
  const item = document.createElement("li");
  item.append(button);
  return item;
}

export function createResultPanel(onChoose: (error: ValidationError) => void): ResultPanel {
  const [panel, status, list, value] = [
    byId("result"),
    byId("status"),
    byId("errors"),
    byId("value"),
  ];
  const viewer = mountEditor(value);
  const extensions = [appearance("Parsed value"), valueLanguage, EditorState.readOnly.of(true)];

  return {
    showBusy() {
      panel.dataset["state"] = "busy";
      status.textContent = "Checking…";
    },
    show(outcome) {
      panel.dataset["state"] = outcome?.kind ?? "empty";
      status.textContent = summary(outcome);
      const errors = outcome?.kind === "invalid" ? outcome.errors : [];
      list.replaceChildren(...errors.map((error) => errorItem(error, onChoose)));
      list.hidden = errors.length === 0;
      value.hidden = outcome?.kind !== "valid";
      const doc = outcome?.kind === "valid" ? outcome.value : "";
      viewer.setState(EditorState.create({ doc, extensions }));
    },
  };
}
