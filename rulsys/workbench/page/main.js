// The flow of work: an edit is compiled, the text on show is spoken, and then the sentence set is compared and checked.

import { ask, FORGOTTEN, Refusal, toBase64 } from "./api.js";
import { $, askWith, clamp, counted, download, drag, html, show } from "./dom.js";
import { loadEditor } from "./editor.js";
import { fillPalette } from "./ipa.js";
import { markCurrent, openTab, showChanges, showDerivation, showSentences } from "./panels.js";
import { decodeSound, play, stop } from "./player.js";
import { SignalView } from "./signal.js";
import { flash, setStatus } from "./status.js";

const TYPING_PAUSE_MS = 200, CHECK_PAUSE_MS = 500, DISK_WATCH_MS = 2000, BETWEEN_A_AND_B_MS = 150;
const SENTENCES_AT_ONCE = 12;

// The ids of two compiled versions: A, and B, the latest without errors.
let reference = null, build = null;
let sentenceSet = { text: "", sentences: [] };
let hand = { lengths: {}, points: {} };
let view = null, selection = null;
let timer, compiling = null, speaking = null, isStale = false, isLost = false;
// Counters by which a slow answer knows that it has been overtaken.
let edits = 0, takes = 0, comparisons = 0;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const asFile = (text) => new Blob(["\ufeff", text]);
const take = () => ({ build, reference, text: $("text").value, ...hand });
const remember = (name, value) => sessionStorage.setItem(`${state.folder} ${name}`, value);
const recall = (name) => sessionStorage.getItem(`${state.folder} ${name}`);

addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  if (event.reason.status !== FORGOTTEN) return flash("failed", event.reason.message);
  reference = build = null;
  onEdit();
});

function onEdit() {
  edits++;
  comparisons++;
  isStale = true;
  setStatus("busy", "Compiling…");
  clearTimeout(timer);
  timer = setTimeout(catchUp, TYPING_PAUSE_MS);
}

// Resolves once all edits so far have been compiled. One compilation runs at a time.
function catchUp() {
  clearTimeout(timer);
  compiling ??= (async () => {
    while (isStale) await compile();
  })().finally(() => (compiling = null));
  return compiling;
}

async function compile() {
  isStale = false;
  const edit = edits;
  const result = await ask("compile", { drafts: editor.drafts }).catch((error) => setStatus("failed", error.message));
  if (!result) return;
  reference ??= result.build;
  if (edit !== edits) return;
  editor.showProblems(result.problems, "Error");
  if (!result.build) {
    return setStatus("failed", counted(result.problems.length, "error") + (build ? "; you hear the last rules that compiled" : ""));
  }
  build = result.build;
  await speak();
  if (edit !== edits) return;
  setStatus("ready", "Up to date");
  compare().then(() => check(edit));
}

async function check(edit) {
  await pause(CHECK_PAUSE_MS);
  if (edit !== edits) return;
  const { problems } = await ask("check", { build });
  if (edit === edits) editor.showProblems(problems, "Warning");
}

function speak(delay = 0) {
  return (speaking = showTake(++takes, delay));
}

async function showTake(number, delay) {
  if (delay) await pause(delay);
  if (!build || number !== takes) return;
  let spoken = null, failure = "";
  try {
    spoken = await ask("speak", take());
  } catch (error) {
    if (error.status !== 400) throw error;
    failure = error.message;
  }
  if (number !== takes) return;
  view = spoken;
  const notices = view?.warnings ?? [failure];
  $("notices").hidden = !notices.length;
  $("notices").textContent = notices.join("\n");
  $("notices").classList.toggle("failed", !view);
  $("signal").classList.toggle("stale", !view);
  $("play-old").disabled = $("play-both").disabled = !view?.old;
  $("play-new").disabled = $("export").disabled = !view;
  const byHand = view ? [...view.points, ...view.segments].filter((part) => part.byHand) : Object.values(hand).flatMap(Object.keys);
  $("reset").hidden = !byHand.length;
  $("reset").textContent = `Reset ${counted(byHand.length, "value")} set by hand`;
  const sides = view?.old && view.old.ipa !== view.ipa;
  show($("transcription"), sides ? [html("div", { class: "old" }, view.old.ipa), html("div", { class: "new" }, view.ipa)] : view?.ipa);
  if (!view) return;
  for (const side of [view, view.old].filter(Boolean)) side.samples = decodeSound(side.sound);
  signal.show(view);
  explain();
}

async function explain() {
  await speaking;
  const [shown, chosen] = [view, selection];
  const subject = chosen && shown?.[`${chosen.kind}s`].find((part) => part.key === chosen.key);
  const groups = subject && (await ask("explain", { ...take(), ...chosen })).groups;
  if (shown === view && chosen === selection) showDerivation(subject, groups, editor);
}

async function compare() {
  const number = ++comparisons;
  const text = $("text").value;
  const sentences = sentenceSet.sentences.filter((sentence) => !sentence.problem);
  if (text.trim() && !sentences.some((sentence) => sentence.text === text)) sentences.unshift({ id: "typed", text });
  const total = build === reference ? 0 : sentences.length;
  const results = [];
  let shownAt = 0;
  while (results.length < total) {
    const batch = sentences.slice(results.length, results.length + SENTENCES_AT_ONCE);
    const answer = await ask("changes", { build, reference, texts: batch.map((sentence) => sentence.text) });
    if (number !== comparisons) return;
    results.push(...answer.results.map((result, n) => ({ ...result, sentence: batch[n] })));
    if (performance.now() - shownAt < 500) continue;
    showChanges(results, total, editor, choose);
    shownAt = performance.now();
  }
  showChanges(results, total, editor, choose);
  showSentences(sentenceSet.sentences, results, choose);
}

// Playing

async function playSide(side, from, to) {
  await catchUp();
  await speaking;
  const sound = side === "old" ? view?.old : view;
  if (!sound) return false;
  const scale = view.duration / sound.duration;
  return play(sound.samples, view.rate, (time) => {
    $(`play-${side}`).classList.toggle("playing", time !== null);
    signal.showTime(time === null ? null : time * scale);
  }, from, to);
}

async function playBoth() {
  if (!(await playSide("old"))) return;
  await pause(BETWEEN_A_AND_B_MS);
  await playSide("new");
}

async function speakAndPlay() {
  await speak();
  await playSide("new");
}

// The text and the sentence set

function onNewText() {
  hand = { lengths: {}, points: {} };
  signal.select((selection = null));
  signal.fit();
  markCurrent();
  remember("text", $("text").value);
}

function choose(sentence) {
  $("text").value = sentence.text;
  onNewText();
  speakAndPlay();
}

async function loadSentences(blob) {
  sentenceSet = await ask("sentences", { build, name: blob?.name, data: blob && (await toBase64(blob)) });
  if (sentenceSet.notes.length) flash("ready", sentenceSet.notes.join(" "));
  showSentences(sentenceSet.sentences, [], choose);
  compare();
  try {
    if (blob) remember("sentences", sentenceSet.text);
  } catch {
    // Too large for the browser's store; the list lasts until the page is loaded again.
  }
}

async function exportAs(ending) {
  $("formats").hidePopover();
  const sentence = sentenceSet.sentences.find(({ text }) => text === $("text").value);
  const name = sentence?.id.replace(/[^\p{L}\p{N}_-]/gu, "_") ?? "utterance";
  download(await ask("export", { ...take(), format: ending.toLowerCase() }), `${name}.${ending}`);
}

function offerCopy() {
  $("home").textContent = state.home;
  $("copy-name").value = `my-${state.title.split("/")[0]}`;
  askWith($("copy-dialog"), async () => {
    const sentences = recall("sentences");
    state.folder = (await ask("copy", { name: $("copy-name").value.trim() })).folder;
    remember("text", $("text").value);
    remember("file", editor.currentName.replace("(shipped)/", ""));
    if (sentences !== null) remember("sentences", sentences);
    state.isCopied = true;
    location.reload();
  });
}

async function save() {
  await editor.save();
  flash("ready", "Saved");
}

async function watchDisk() {
  try {
    if ((!document.hidden && (await editor.follow())) || isLost) onEdit();
    isLost = false;
  } catch (error) {
    isLost = true;
    setStatus("failed", error.message);
  }
  setTimeout(watchDisk, DISK_WATCH_MS);
}

function connectControls() {
  $("say").onsubmit = (event) => {
    event.preventDefault();
    playSide("new");
  };
  $("text").oninput = () => {
    onNewText();
    speak(TYPING_PAUSE_MS);
  };
  $("text").onchange = compare;
  $("play-old").onclick = () => playSide("old");
  $("play-new").onclick = () => playSide("new");
  $("play-both").onclick = playBoth;
  $("save").onclick = save;
  $("reset").onclick = () => {
    hand = { lengths: {}, points: {} };
    speak();
  };
  $("accept").onclick = () => {
    reference = build;
    speak();
    compare();
  };
  $("export").onclick = () => {
    const { bottom, right } = $("export").getBoundingClientRect();
    Object.assign($("formats").style, { top: `${bottom + 4}px`, right: `${innerWidth - right}px` });
  };
  for (const button of $("formats").children) button.onclick = () => exportAs(button.dataset.ending);
  $("open-sentences").onclick = () => $("sentence-file").click();
  $("sentence-file").onchange = ({ target }) => target.files[0] && loadSentences(target.files[0]).finally(() => (target.value = ""));
  $("edit-sentences").onclick = () => {
    $("sentence-text").value = sentenceSet.text;
    askWith($("sentence-dialog"), () => loadSentences(asFile($("sentence-text").value)));
  };
  $("show-ipa").onmousedown = (event) => event.preventDefault();
  $("show-ipa").onclick = () => $("show-ipa").setAttribute("aria-expanded", !$("ipa").toggleAttribute("hidden"));
  fillPalette($("ipa"), (text) => {
    if (document.activeElement !== $("text")) return editor.insert(text);
    $("text").setRangeText(text, $("text").selectionStart, $("text").selectionEnd, "end");
    $("text").oninput();
  });
  $("divider").onpointerdown = (event) => {
    event.preventDefault();
    drag(event, (dx) => document.body.style.setProperty("--split", `${clamp((100 * (event.clientX + dx)) / innerWidth, 20, 60)}%`));
  };
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") stop();
    const action = (event.ctrlKey || event.metaKey) && { s: save, Enter: event.shiftKey ? playBoth : () => playSide("new") }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }, { capture: true });
  addEventListener("beforeunload", (event) => {
    if (!state.isCopied) remember("file", editor.currentName);
    if (Object.keys(editor.drafts).length) event.preventDefault();
  });
}

function setByHand(kind, key, value) {
  const values = kind === "point" ? hand.points : hand.lengths;
  if (value === undefined) delete values[key];
  else values[key] = value;
  signal.select((selection = { kind, key }));
  speakAndPlay();
}

const signal = new SignalView({
  onSelect(kind, key) {
    signal.select((selection = { kind, key }));
    openTab("derivation");
    explain();
  },
  onPoint: (key, move) => setByHand("point", key, move),
  onLength: (key, length) => setByHand("segment", key, length),
  onRelease: setByHand,
  onWord: (word) => playSide("new", word.start, word.end),
});

openTab("sentences");
showDerivation(null);
const findDeclaration = async (name) => build && (await ask("declaration", { build, name })).place;
const [state, editor] = await Promise.all([ask("state"), loadEditor({ onEdit, onCopy: offerCopy, findDeclaration })]);
document.title = `${state.title} · Rulsys`;
Object.assign($("title"), { textContent: state.title, title: state.folder });
connectControls();
await editor.follow();
const files = Object.keys(state.versions);
await editor.jump({ file: files.includes(recall("file")) ? recall("file") : files[0] });
watchDisk();
isStale = true;
await catchUp();
await loadSentences(recall("sentences") === null ? undefined : asFile(recall("sentences")));
$("text").value ||= recall("text") ?? sentenceSet.sentences.find((sentence) => !sentence.problem)?.text ?? "";
markCurrent();
signal.fit();
await speak();
