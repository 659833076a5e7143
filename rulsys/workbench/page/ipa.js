// Typing IPA: a palette, and a backslash followed by a name or an X-SAMPA sign.

import { ask } from "./api.js";
import { entries, lists, tables } from "./chart.js";
import { html, show } from "./dom.js";
import { decodeSound, play } from "./player.js";
import { flash } from "./status.js";

async function hear(text) {
  try {
    const { sound, rate } = await ask("sample", { text });
    flash("ready", `[${text}]`);
    await play(decodeSound(sound), rate, () => {});
  } catch (error) {
    flash("failed", error.message);
  }
}

export function fillPalette(palette, insert) {
  const keepCaret = (event) => event.preventDefault();
  const plays = html("input", { type: "checkbox", id: "hear-signs" });
  const key = ({ shown, text, sign, name, sample }) => html("button", {
    title: sign ? `${name}   \\${sign}` : name,
    "aria-label": name,
    "data-sample": sample,
    onmousedown: keepCaret,
    onclick: ({ shiftKey }) => ((plays.checked || shiftKey) && sample ? hear(sample) : insert(text)),
  }, shown);
  const chart = ({ columns, rows }) => html("table", {},
    html("tr", {}, html("th"), columns.map((name) => html("th", { colspan: 2, title: name }, html("span", {}, name)))),
    rows.map(({ heading, cells }) => html("tr", {}, html("th", {}, heading), cells.map((cell) => html("td", {}, cell && key(cell))))));
  show(palette,
    html("label", { onmousedown: keepCaret }, plays, " A click plays the sign. Otherwise it types it, and Shift-click plays it."),
    tables.map(chart),
    html("dl", {}, lists.map(({ heading, cells }) => [html("dt", {}, heading), html("dd", {}, cells.map(key))])));
}

export function offerCompletions(monaco, language) {
  monaco.languages.registerCompletionItemProvider(language, {
    triggerCharacters: ["\\"],
    provideCompletionItems(model, { lineNumber, column }) {
      const [whole, typed] = model.getLineContent(lineNumber).slice(0, column - 1).match(/\\([^\s\\]*\\?)$/) ?? [];
      if (!whole) return { suggestions: [] };
      const isNamed = ({ name }) => name.split(" ").some((word) => word.startsWith(typed));
      // Filtered here, since the editor's own filter ignores case, which X-SAMPA needs.
      const suggestions = entries.filter((entry) => entry.sign.startsWith(typed) || isNamed(entry)).map((entry, order) => ({
        label: { label: entry.shown, detail: `  ${entry.name}`, description: entry.sign },
        kind: monaco.languages.CompletionItemKind.Text,
        insertText: entry.text,
        filterText: whole,
        sortText: String(typed && entry.sign === typed ? 0 : order + 1).padStart(3, "0"),
        range: new monaco.Range(lineNumber, column - whole.length, lineNumber, column),
      }));
      return { suggestions, incomplete: true };
    },
  });
}
