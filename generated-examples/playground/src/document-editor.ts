import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { xmlLanguage } from "@codemirror/lang-xml";
import { EditorState, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  type DecorationSet,
} from "@codemirror/view";
import { appearance, mountEditor } from "./editor.js";
import type { ValidationError } from "./messages.js";

export interface DocumentEditor {
  text(): string;
  /** Replaces the text. This is no edit, but Undo takes it back. */
  load(text: string): void;
  mark(errors: ValidationError[]): void;
  goTo(error: ValidationError): void;
}

const setMarks = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The tag, the attribute or the word at an error's place. */
function rangeOf(text: Text, error: ValidationError): { from: number; to: number } {
  const line = text.line(Math.min(error.line, text.lines));
  // Columns count code points, and the editor counts UTF-16 code units.
  let offset = error.column - 1;
  for (const pair of line.text.slice(0, offset * 2).matchAll(/[\ud800-\udbff]/g))
    if (pair.index < offset) offset++;
  const from = Math.min(line.from + offset, line.to);
  const rest = text.sliceString(from, Math.min(from + 200, line.to));
  const token = /^(<[^<>]*>?|[^\s<>=]+(=("[^"]*"|'[^']*'))?|.?)/u.exec(rest)![0];
  return { from, to: from + token.length };
}

function decorate(text: Text, errors: ValidationError[]): DecorationSet {
  const lines = new Set<number>();
  const ranges = [];
  for (const error of errors) {
    const { from, to } = rangeOf(text, error);
    lines.add(text.lineAt(from).from);
    const mark = Decoration.mark({ class: "fault", attributes: { title: error.message } });
    if (to > from) ranges.push(mark.range(from, to));
  }
  for (const start of lines) ranges.push(Decoration.line({ class: "faulty-line" }).range(start));
  return Decoration.set(ranges, true);
}

export function createDocumentEditor(host: HTMLElement, onEdit: () => void): DocumentEditor {
  const view = mountEditor(host);
  const extensions = [
    appearance("XML document"),
    lineNumbers(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    placeholder("Paste, type or drop XML here"),
    xmlLanguage,
    marks,
    EditorView.updateListener.of(({ transactions }) => {
      if (transactions.some((each) => each.docChanged && !each.isUserEvent("load"))) onEdit();
    }),
  ];
  view.setState(EditorState.create({ extensions }));

  return {
    text: () => view.state.doc.toString(),
    load(text) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        selection: { anchor: 0 },
        effects: setMarks.of(Decoration.none),
        scrollIntoView: true,
        userEvent: "load",
      });
    },
    mark: (errors) => view.dispatch({ effects: setMarks.of(decorate(view.state.doc, errors)) }),
    goTo(error) {
      const { from, to } = rangeOf(view.state.doc, error);
      view.focus();
      view.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(from, { y: "center" }),
      });
    },
  };
}
