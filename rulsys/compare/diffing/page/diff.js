const PAGE_SIZE = 20;
const FRAME_MS = 10;
const PLOT = { width: 1000, height: 170, left: 44, top: 8, bottom: 24 };
const byId = (id) => document.getElementById(id);
const diff = JSON.parse(byId("diff").textContent);
const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
let matching = [];
let isWaiting = false;

// Strings become text nodes, so that nothing a user wrote is ever read as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat().filter(Boolean));
  return node;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const oldAndNew = (old, now) => [html("span", { class: "old" }, old || "∅"), " → ", html("span", { class: "new" }, now || "∅")];

function causeButton(cause, number) {
  const verb = !cause.kind ? "explains" : cause.edit === "involved" ? "is involved in" : "changed";
  const edited = cause.old !== cause.new && cause.edit !== "involved";
  const button = html("button", { class: "cause", type: "button" },
    html("strong", {}, cause.name),
    ` ${verb} ${counted(cause.words, "word")} in ${counted(cause.sentences, "sentence")} `,
    html("span", { class: "faint" }, `${cause.levels.join(", ")} · ${cause.place} · ${cause.kind} ${cause.edit}`),
    edited && cause.old && html("code", { class: "old" }, `− ${cause.old}`),
    cause.new && html("code", { class: "new" }, `${edited ? "+ " : ""}${cause.new}`));
  button.onclick = () => {
    byId("cause").value = byId("cause").value === String(number) ? "" : number;
    filter();
  };
  return button;
}

function warped(pairs, time) {
  if (!pairs.length) return time;
  const next = pairs.findIndex(([old]) => old > time);
  const [old, now] = pairs[next < 0 ? pairs.length - 1 : Math.max(0, next - 1)];
  return next <= 0 ? now + time - old : now + (time - old) * (pairs[next][1] - now) / (pairs[next][0] - old);
}

function plot({ old, new: now, warp }, changes) {
  const aligned = byId("align").checked;
  const pitches = [old, now].flatMap((side) => [...side.f0, ...side.points.map((point) => point[1])]).filter(Boolean);
  if (!pitches.length) return null;
  const low = 20 * Math.floor(pitches.reduce((a, b) => Math.min(a, b)) / 20 - 0.2);
  const high = 20 * Math.ceil(pitches.reduce((a, b) => Math.max(a, b)) / 20 + 0.2);
  const floor = PLOT.height - PLOT.bottom;
  const x = (time) => PLOT.left + (PLOT.width - PLOT.left) * time / Math.max(now.end, aligned ? 1 : old.end);
  const y = (hertz) => floor - (floor - PLOT.top) * (hertz - low) / (high - low);
  const parts = now.words.flatMap(([text, start, end], number) => [
    changes.some((change) => change.word === number) &&
      svg("rect", { class: "changed", x: x(start), width: x(end) - x(start), y: 0, height: PLOT.height }),
    svg("line", { class: "rule", x1: x(start), x2: x(start), y1: 0, y2: PLOT.height }),
    x(end) - x(start) > 5 * text.length && svg("text", { class: "word", x: x((start + end) / 2), y: PLOT.height - 6 }, text),
  ]);
  for (let hertz = low; hertz <= high; hertz += 20 * Math.ceil((high - low) / 100)) {
    parts.push(svg("line", { class: "rule", x1: PLOT.left, x2: PLOT.width, y1: y(hertz), y2: y(hertz) }));
    parts.push(svg("text", { x: 0, y: y(hertz) + 4 }, `${hertz} Hz`));
  }
  for (const [name, side] of [["old", old], ["new", now]]) {
    const at = (time) => x(name === "old" && aligned ? warped(warp, time) : time).toFixed(1);
    const steps = side.f0.map((hertz, frame) => (hertz ? `${side.f0[frame - 1] ? "L" : "M"}${at(frame * FRAME_MS)} ${y(hertz).toFixed(1)}` : ""));
    parts.push(svg("path", { class: name, d: steps.join("") }));
    for (const [time, hertz, label, rule] of side.points) {
      parts.push(svg("circle", { class: name, cx: at(time), cy: y(hertz), r: 2.5 }, svg("title", {}, `${label} ${hertz} Hz, ${rule}`)));
    }
  }
  return svg("svg", { viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: "img", "aria-label": "Old and new F0" }, parts);
}

function changeRow(change) {
  const causes = change.causes.map((number) => diff.causes[number]);
  return html("tr", {},
    html("td", {}, change.level),
    html("td", {}, change.text),
    html("td", {}, change.details.map((detail) => html("span", { class: "detail" }, `${detail.what} `, oldAndNew(detail.old, detail.new)))),
    html("td", {}, causes.map((cause) => (cause.name === cause.place ? cause.name : `${cause.name} ${cause.place}`)).join(", ")));
}

function card({ sentence, number, changes }) {
  const { contours, sounds } = JSON.parse(byId(`exhibit-${number}`).textContent);
  const players = ["old", "new"].map((side, index) =>
    html("label", { class: side }, side, sounds[index] ? html("audio", { controls: "", preload: "none", src: soundUrl(sounds[index]) }) : " has no sound"));
  return html("article", { class: "card" },
    html("h2", {}, html("span", { class: "faint" }, `${sentence.id} `), sentence.text),
    html("div", { class: "sounds" }, players),
    plot(contours, changes),
    html("table", {}, changes.map(changeRow)));
}

function showMore() {
  const list = byId("sentences");
  const next = matching.slice(list.children.length, list.children.length + PAGE_SIZE);
  // While the page loads, an exhibit is whole once something follows it.
  isWaiting = document.readyState === "loading" && next.some(({ number }) => !byId(`exhibit-${number}`)?.nextSibling);
  if (!isWaiting) list.append(...next.map(card));
  byId("more").hidden = list.children.length >= matching.length;
}

function filter() {
  const [level, cause] = [byId("level").value, byId("cause").value];
  const wanted = byId("search").value.trim().normalize().toLowerCase();
  const has = (...texts) => texts.some((text) => text.toLowerCase().includes(wanted));
  matching = diff.changed.map((sentence, number) => {
    const named = has(sentence.id, sentence.text, sentence.old_ipa, sentence.new_ipa);
    const changes = sentence.changes.filter((change) =>
      (!level || change.level === level) && (!cause || change.causes.includes(Number(cause))) &&
      (named || has(...change.rules, ...change.causes.map((other) => diff.causes[other].name))));
    return { sentence, number, changes };
  }).filter(({ changes }) => changes.length);
  byId("count").textContent = counted(matching.length, "sentence");
  [...byId("causes").children].forEach((button, number) => button.setAttribute("aria-pressed", cause === String(number)));
  for (const audio of document.querySelectorAll("audio")) URL.revokeObjectURL(audio.src);
  byId("sentences").replaceChildren();
  showMore();
}

byId("old-name").textContent = diff.old;
byId("new-name").textContent = diff.new;
byId("totals").textContent = `${diff.changed.length.toLocaleString("en")} of ${counted(diff.compared, "sentence")} changed`;
byId("gaps").append(...diff.not_compared.map((gap) =>
  html("li", {}, `Not compared in ${counted(gap.ids.length, "sentence")}: ${gap.what}. `, html("span", { class: "faint" }, gap.why))));
byId("causes").append(...diff.causes.map(causeButton));
byId("cause").append(...diff.causes.map((cause, number) => new Option(cause.name, number)));
byId("level").append(...[...new Set(diff.causes.flatMap((cause) => cause.levels))].map((level) => new Option(level, level)));
if (diff.gold) {
  byId("gold").hidden = false;
  for (const [verdict, words] of Object.entries(diff.gold)) {
    byId("gold").append(html("h2", {}, `${counted(words.length, "word")} ${verdict} against the gold list`),
      html("ul", {}, words.map((word) => html("li", {}, `${word.word}: `, oldAndNew(word.old, word.new)))));
  }
}
byId("filters").oninput = filter;
byId("filters").onsubmit = (event) => event.preventDefault();
byId("more").onclick = showMore;
document.addEventListener("play", (event) => {
  for (const other of document.querySelectorAll("audio")) if (other !== event.target) other.pause();
}, true);
document.addEventListener("DOMContentLoaded", () => isWaiting && showMore());
filter();
