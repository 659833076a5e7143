// The three panels under the signal: sentences, the rules behind a selection, and changes by cause.

import { $, counted, html, show } from "./dom.js";

const FOLDED = ["Other values", "Voice"];
const MOST_ROWS = 2000;

const hint = (text) => html("p", { class: "hint" }, text);

export function openTab(name) {
  for (const tab of $("tabs").querySelectorAll("[role=tab]")) {
    const panel = tab.getAttribute("aria-controls");
    tab.setAttribute("aria-selected", panel === name);
    tab.onclick = () => openTab(panel);
    $(panel).hidden = panel !== name;
  }
  for (const button of $("tabs").querySelectorAll("[data-for]")) button.hidden = button.dataset.for !== name;
}

function row(sentence, onChoose, details, tag) {
  return html("button", { class: "sentence", "data-text": sentence.text, onclick: () => onChoose(sentence) },
    html("code", {}, sentence.id), html("span", {}, sentence.text, details), tag && html("em", {}, tag));
}

function rows(items, toRow) {
  return [items.slice(0, MOST_ROWS).map(toRow), items.length > MOST_ROWS && hint(`… and ${items.length - MOST_ROWS} more.`)];
}

export function markCurrent() {
  for (const element of document.querySelectorAll(".sentence")) {
    element.setAttribute("aria-current", element.dataset.text === $("text").value);
  }
}

export function showSentences(sentences, results, onChoose) {
  const changed = new Set(results.filter((result) => result.changes.length).map((result) => result.sentence));
  $("sentence-count").textContent = sentences.length || "";
  show($("sentences"), !sentences.length && hint("Open a sentence set, or type one in, to see which sentences an edit changes."),
    rows(sentences, (sentence) =>
      row(sentence, onChoose, sentence.problem && html("small", { class: "error" }, sentence.problem), changed.has(sentence) && "changed")));
  markCurrent();
}

export function showDerivation(subject, groups, editor) {
  if (!subject) {
    return show($("derivation"), hint("Click a segment or an F0 point to see the rules that made it. " +
      "Drag a point, or a segment’s right edge, to hear another value."));
  }
  const isPoint = "value" in subject;
  const measure = isPoint ? `${subject.value.toFixed(1)} Hz at ${subject.time.toFixed(1)} ms`
    : `${(subject.end - subject.start).toFixed(1)} ms from ${Math.round(subject.start)} ms`;
  const step = ({ name, source, effects, place, links }) => html("div", { class: "step" },
    html("b", { title: source }, name),
    html("div", {}, html("span", { class: "effects" }, effects.join(";  ")), " ", links.map((link) => editor.link(link.place, link.text, "chip"))),
    editor.link(place));
  show($("derivation"),
    html("h2", {}, isPoint ? "Point " : "Segment ", html("b", {}, isPoint ? subject.label : `[${subject.ipa}]`),
      html("span", { class: "faint" }, measure, subject.byHand && ", set by hand")),
    groups.map(({ title, steps }) => html("details", FOLDED.includes(title) ? {} : { open: "" },
      html("summary", {}, title), steps.map(step))));
}

function byCause(results) {
  const causes = new Map();
  for (const { sentence, changes } of results) {
    for (const change of changes) {
      const key = JSON.stringify(change.cause);
      if (!causes.has(key)) causes.set(key, { cause: change.cause, sentences: new Map() });
      const { sentences } = causes.get(key);
      sentences.set(sentence, [...(sentences.get(sentence) ?? []), change]);
    }
  }
  return [...causes.values()].sort((a, b) => b.sentences.size - a.sentences.size);
}

// `results` are those of the `total` sentences compared so far; `total` is 0 before any edit.
export function showChanges(results, total, editor, onChoose) {
  const changed = results.filter((result) => result.changes.length || result.problem);
  const failed = results.filter((result) => result.problem);
  $("change-count").textContent = changed.length || "";
  $("accept").disabled = !total;
  const heading = ({ kind, name, edit, place, old, new: now }, count) => html("div", { class: "cause" },
    html("b", {}, name), html("span", { class: "faint" }, ` ${kind} ${edit} · ${count} of ${counted(total, "sentence")} `),
    place && editor.link(place),
    old && old !== now && html("code", { class: "old" }, `A  ${old}`), now && html("code", { class: "new" }, `B  ${now}`));
  const changedRow = ([sentence, changes]) => row(sentence, onChoose,
    html("small", {}, changes.map((change) => change.text).join(" · ")),
    [...new Set(changes.map((change) => change.level))].join(", "));
  show($("changes"),
    failed.length > 0 && html("div", { class: "cause" }, html("b", {}, "Cannot be compared")),
    rows(failed, ({ sentence, problem }) => row(sentence, onChoose, html("small", { class: "error" }, problem))),
    byCause(results).map(({ cause, sentences }) => [heading(cause, sentences.size), rows([...sentences], changedRow)]),
    !total ? hint("Edit a rule, and the sentences that change are listed here under the edit that changed them.")
      : results.length < total ? hint(`Comparing: ${results.length} of ${total}…`)
      : !changed.length && hint(`No changes in ${counted(total, "sentence")}.`));
  markCurrent();
}
