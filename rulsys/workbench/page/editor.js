// The rule files in the Monaco editor: opening, unsaved text, saving, and problems in place.

import { ask, CHANGED_ON_DISK, Refusal, UNREACHABLE } from "./api.js";
import { $, counted, download, html, show } from "./dom.js";
import { defineLanguage } from "./highlighting.js";
import { offerCompletions } from "./ipa.js";

const LOCKS = {
  shipped: "This file comes with Rulsys and is read-only. Change its rules from your own files, with replace or remove.",
  outside: "This file lies outside the rule set’s folder, so it is read-only here.",
  protected: "This file is write-protected.",
  undecodable: "This file is not UTF-8. Start the workbench with --encoding to edit it.",
};
const MOST_PROBLEMS = 200;
const OPTIONS = {
  theme: "rulsys", model: null, fontSize: 12, lineHeight: 20, lineNumbersMinChars: 4, padding: { top: 8, bottom: 8 },
  automaticLayout: true, fixedOverflowWidgets: true, scrollBeyondLastLine: false,
  wordWrap: "on", wrappingIndent: "indent", folding: false, links: false, colorDecorators: false,
  minimap: { enabled: false }, stickyScroll: { enabled: false }, guides: { indentation: false },
  quickSuggestions: false, wordBasedSuggestions: "off", suggest: { showIcons: false }, occurrencesHighlight: "off",
  scrollbar: { verticalScrollbarSize: 10, useShadows: false }, overviewRulerBorder: false,
  // IPA and Greek are the subject matter, not look-alikes.
  unicodeHighlight: { ambiguousCharacters: false },
};

export async function loadEditor(hooks) {
  require.config({ paths: { vs: new URL("vs", location.href).href } });
  await new Promise((resolve, reject) => require(["vs/editor/editor.main"], resolve, reject));
  defineLanguage(monaco);
  offerCompletions(monaco, "rul");
  return new Editor(hooks);
}

class Editor {
  // By name: {name, model, saved (the text on disk), version, lock, conflict, view}.
  #files = new Map();
  #current = null;
  #history = [];
  #problems = [];
  #severity = "Error";
  #state = { versions: {} };
  #saves = 0;

  constructor({ onEdit, onCopy, findDeclaration }) {
    Object.assign(this, { onEdit, onCopy, findDeclaration });
    const fontFamily = getComputedStyle(document.body).getPropertyValue("--mono");
    this.monaco = monaco.editor.create($("editor"), { ...OPTIONS, fontFamily });
    this.arrival = this.monaco.createDecorationsCollection();
    $("file").onchange = () => this.jump({ file: $("file").value });
    $("back").onclick = () => this.#go(this.#history.pop());
    const run = () => this.#lookUp(this.monaco.getPosition());
    this.monaco.addAction({ id: "look-up", label: "Go to Declaration", keybindings: [monaco.KeyCode.F12], contextMenuGroupId: "navigation", run });
    this.monaco.onMouseUp(({ event, target }) => (event.ctrlKey || event.metaKey) && target.position && this.#lookUp(target.position));
  }

  // Goes to the file that is named on this line, or else to the declaration of the name under the caret.
  async #lookUp(position) {
    const { model, name } = this.#current;
    const quoted = model.getLineContent(position.lineNumber).match(/\b(?:include|from)\s+"(?:\.\.?\/)*([^"]+)"/)?.[1];
    const names = Object.keys(this.#state.versions);
    const file = quoted && (names.find((other) => other === name.replace(/[^/]*$/, "") + quoted)
      ?? names.find((other) => other === quoted) ?? names.find((other) => other.endsWith(`/${quoted}`)));
    const word = model.getWordAtPosition(position)?.word;
    const place = file ? { file } : word && (await this.findDeclaration(word));
    if (place) await this.jump(place);
  }

  // The port may since have been taken by a workbench for another set, whose files have the same names.
  async #askState() {
    const state = await ask("state");
    if (state.folder === (this.#state.folder ?? state.folder)) return state;
    throw new Refusal(`The server now has another rule set, ${state.title}. Reload the page to go on there.`, UNREACHABLE);
  }

  get #unsaved() {
    return [...this.#files.values()].filter((file) => file.model.getValue() !== file.saved);
  }

  get drafts() {
    return Object.fromEntries(this.#unsaved.map((file) => [file.name, file.model.getValue()]));
  }

  get currentName() {
    return this.#current?.name;
  }

  // Takes up what other programs have written. Returns whether anything has changed on disk.
  async follow() {
    const saves = this.#saves;
    const state = await this.#askState();
    if (saves !== this.#saves || saves % 2) return false;
    const known = this.#state.versions;
    const changed = Object.keys(known).filter((name) => state.versions[name] !== known[name]);
    const hasNewFiles = Object.keys(state.versions).some((name) => !(name in known));
    this.#state = state;
    for (const file of changed.map((name) => this.#files.get(name)).filter(Boolean)) {
      const disk = await ask("open", { file: file.name });
      if ([file.saved, disk.text].includes(file.model.getValue())) this.#take(file, disk);
      else file.conflict = disk.version !== file.version;
    }
    if (changed.length || hasNewFiles) this.#showState();
    return changed.length > 0;
  }

  // As an edit, so that Undo brings the earlier text back.
  #take(file, { text, version, lock }) {
    Object.assign(file, { saved: text, version, lock, conflict: false });
    if (file.model.getValue() === text) return;
    const view = file === this.#current && this.monaco.saveViewState();
    file.model.pushStackElement();
    file.model.pushEditOperations([], [{ range: file.model.getFullModelRange(), text }], () => null);
    file.model.pushStackElement();
    if (view) this.monaco.restoreViewState(view);
  }

  async #open(name) {
    const disk = this.#files.has(name) || (await ask("open", { file: name }));
    if (!this.#files.has(name)) {
      const model = monaco.editor.createModel(disk.text, name.endsWith(".gram") ? "gram" : "rul");
      model.setEOL(monaco.editor.EndOfLineSequence.LF);
      model.updateOptions({ tabSize: 2, bracketColorizationOptions: { enabled: false } });
      model.onDidChangeContent(() => {
        this.arrival.clear();
        this.#showState();
        this.onEdit();
      });
      this.#files.set(name, { name, model, saved: disk.text, version: disk.version, lock: disk.lock });
      this.#mark(this.#files.get(name));
    }
    return this.#files.get(name);
  }

  async jump(place) {
    if (this.#current) this.#history.push({ file: this.#current.name, view: this.monaco.saveViewState() });
    await this.#go(place);
  }

  async #go({ file: name, line, column = 1, view }) {
    const file = await this.#open(name);
    if (this.#current) this.#current.view = this.monaco.saveViewState();
    this.arrival.clear();
    this.#current = file;
    this.monaco.setModel(file.model);
    this.monaco.restoreViewState(view ?? file.view);
    this.#showState();
    if (!line) return;
    this.monaco.layout();
    this.monaco.setPosition({ lineNumber: line, column });
    this.monaco.revealLineInCenter(line, monaco.editor.ScrollType.Immediate);
    this.arrival.set([{ range: new monaco.Range(line, 1, line, 1), options: { isWholeLine: true, className: "arrived" } }]);
    this.monaco.focus();
  }

  insert(text) {
    this.monaco.focus();
    this.monaco.trigger("keyboard", "type", { text });
  }

  // Saves every file that can be saved, then throws the first refusal, with that file on show.
  async save() {
    await this.#askState();
    if (this.#saves % 2) return;
    this.#saves++; // Odd while saving, when our own writes would look like another program's.
    const refused = [];
    for (const file of this.#unsaved) {
      const text = file.model.getValue();
      try {
        const { version } = await ask("save", { file: file.name, text, version: file.version });
        Object.assign(file, { saved: text, version, conflict: false });
        this.#state.versions[file.name] = version;
      } catch (error) {
        file.conflict ||= error.status === CHANGED_ON_DISK;
        refused.push([file.name, error]);
      }
    }
    this.#saves++;
    this.#showState();
    if (!refused.length) return;
    await this.jump({ file: refused[0][0] });
    throw refused[0][1];
  }

  // `severity` is "Error" or "Warning".
  showProblems(problems, severity) {
    this.#problems = problems.slice(0, MOST_PROBLEMS);
    this.#severity = severity;
    this.#files.forEach((file) => this.#mark(file));
    $("problems").hidden = !problems.length;
    if (!problems.length) return;
    // Errors unfold by themselves. Failing tests are to be expected while trying values, and stay as they were left.
    const kind = severity === "Error" ? "fault" : "finding";
    if (kind === "fault" || $("problems").className === "fault") $("problems").open = kind === "fault";
    $("problems").className = kind;
    const tests = problems.filter(({ message }) => message.startsWith("test failed")).length;
    const counts = [[tests, "failing test"], [problems.length - tests, kind === "fault" ? "error" : "finding"]];
    show($("problems"),
      html("summary", {}, counts.filter(([count]) => count).map((pair) => counted(...pair)).join(", ")),
      this.#problems.map(({ message, place }) => html("div", {}, this.link(place), html("span", {}, message))));
  }

  link(place, text = `${place.file.split("/").pop()}:${place.line}`, kind = "") {
    return html("button", { class: `link ${kind}`, title: `${place.file}:${place.line}`, onclick: () => this.jump(place) }, text);
  }

  #mark({ name, model }) {
    const markers = this.#problems.filter(({ place }) => place.file === name).map(({ message, place }) => {
      const line = Math.min(place.line, model.getLineCount());
      const content = model.getLineContent(line);
      // The server counts characters; the editor counts UTF-16 units.
      const start = [...content].slice(0, place.column - 1).join("").length;
      const length = content.slice(start).match(/^[\p{L}\p{M}\d_]+|^\S*/u)[0].length || 1;
      const range = new monaco.Range(line, start + 1, line, start + 1 + length);
      return { ...range, message, severity: monaco.MarkerSeverity[this.#severity] };
    });
    monaco.editor.setModelMarkers(model, "rulsys", markers);
  }

  #showState() {
    const unsaved = this.#unsaved.map((file) => file.name);
    const folders = new Map();
    for (const name of new Set([...Object.keys(this.#state.versions), ...this.#files.keys()])) {
      const folder = name.slice(0, name.lastIndexOf("/") + 1) || this.#state.title;
      if (!folders.has(folder)) folders.set(folder, html("optgroup", { label: folder }));
      folders.get(folder).append(html("option", { value: name }, name, unsaved.includes(name) && "  ●"));
    }
    show($("file"), [...folders.values()]);
    $("file").value = this.currentName;
    $("back").disabled = !this.#history.length;
    $("save").disabled = !unsaved.length;
    $("save").textContent = unsaved.length > 1 ? `Save ${unsaved.length} files` : "Save";
    if (!this.#current) return;
    this.monaco.updateOptions({ readOnly: Boolean(this.#current.lock) });
    const [message, ...buttons] = this.#banner(this.#current);
    $("banner").hidden = !message;
    show($("banner"), html("span", {}, message), buttons.map(([label, onclick]) => html("button", { onclick }, label)));
  }

  #banner(file) {
    if (this.#state.shipped) return ["These rules come with Rulsys and are read-only.", ["Make a copy to edit…", this.onCopy]];
    if (!file.conflict) return [LOCKS[file.lock]];
    const reload = async () => {
      this.#take(file, await ask("open", { file: file.name }));
      this.#showState();
    };
    return [
      "This file has changed on disk, so your edits cannot be saved over it.",
      ["Download mine", () => download(new Blob([file.model.getValue()]), file.name.split("/").pop())],
      ["Load from disk", reload],
    ];
  }
}
