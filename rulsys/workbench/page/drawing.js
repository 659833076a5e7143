// The parts of the signal view that only show: scales, waveform, spectrogram and contours.

import { fromBase64 } from "./api.js";
import { svg } from "./dom.js";

const FIXED_LANES = { segments: 28, words: 24, time: 18 };
const SHARED_LANES = { wave: 0.14, spectrogram: 0.33, pitch: 0.53 };
const LABEL_ROOM = 22, CLOSING_PAUSE_MS = 100;

const roundStep = (least) => [1, 2, 5, 10].map((n) => n * 10 ** Math.floor(Math.log10(least))).find((n) => n >= least);

function ticks(low, high, most) {
  const step = roundStep((high - low) / most);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

// Where times and frequencies fall in a picture of this size.
export function geometry(view, width, height) {
  const lanes = {};
  const shared = height - Object.values(FIXED_LANES).reduce((a, b) => a + b);
  let top = 0;
  for (const name of [...Object.keys(SHARED_LANES), ...Object.keys(FIXED_LANES)]) {
    const size = FIXED_LANES[name] ?? Math.floor(shared * SHARED_LANES[name]);
    lanes[name] = { top, size, bottom: (top += size) };
  }
  const values = [view, view.old].filter(Boolean).flatMap(({ f0, points }) =>
    [...f0.hertz.filter((_, n) => f0.voiced[n]), ...points.map((point) => point.value)]);
  if (!values.length) values.push(100);
  const low = Math.floor(values.reduce((a, b) => Math.min(a, b)) / 10) * 10;
  const high = Math.max(low + 50, Math.ceil(values.reduce((a, b) => Math.max(a, b)) / 10) * 10);
  // Only the start of a closing pause is shown.
  const last = view.segments.at(-1);
  const lastEvent = Math.max(last?.word === null ? last.start : view.duration, view.points.at(-1)?.time ?? 0);
  const end = Math.max(1, Math.min(view.duration, lastEvent + CLOSING_PAUSE_MS));
  const perMs = (width - 1) / end;
  const perHz = (lanes.pitch.size - 2 * LABEL_ROOM) / (high - low);
  const x = (time) => 0.5 + time * perMs;
  const y = (hertz) => lanes.pitch.bottom - LABEL_ROOM - (hertz - low) * perHz;
  return { width, end, lanes, perMs, perHz, x, y, hertzTicks: ticks(low, high, lanes.pitch.size / 20) };
}

export function scales(view, { lanes, y, hertzTicks }) {
  const name = (text, { top, size }) =>
    svg("text", { class: "name", transform: `translate(22 ${top + size / 2}) rotate(-90)` }, text);
  const tick = (value, at) => svg("text", { x: 51, y: at + 3.5 }, String(value));
  const { bottom, size } = lanes.spectrogram;
  return [
    name("kHz", lanes.spectrogram),
    [1, 3, 5].map((kilohertz) => tick(kilohertz, bottom - (size * 1000 * kilohertz) / view.spectrogram.top)),
    name("F0 (Hz)", lanes.pitch),
    hertzTicks.map((hertz) => tick(hertz, y(hertz))),
    tick("s", lanes.time.top + 9.5),
  ];
}

export function grid(view, { width, end, lanes, x, y, hertzTicks }) {
  const edges = new Set(view.words.flatMap((word) => [word.start, word.end]));
  return [
    hertzTicks.map((hertz) => svg("line", { class: "grid", x2: width, y1: y(hertz), y2: y(hertz) })),
    [...edges].map((time) => svg("line", { class: "word-edge", x1: x(time), x2: x(time), y1: lanes.pitch.top, y2: lanes.pitch.bottom })),
    ["wave", "spectrogram", "pitch", "words"].map((name) =>
      svg("rect", { class: "frame", x: 0.5, y: lanes[name].top + 0.5, width: width - 1, height: lanes[name].size })),
    ticks(0, end, width / 60).filter((time) => x(time) > 12 && x(time) < width - 12).map((time) => [
      svg("line", { class: "frame", x1: x(time), x2: x(time), y1: lanes.time.top, y2: lanes.time.top + 4 }),
      svg("text", { class: "tick", x: x(time), y: lanes.time.top + 14 }, String(+(time / 1000).toFixed(4))),
    ]),
  ];
}

export function waveform({ samples, rate }, { width, perMs, lanes: { wave } }) {
  const perPixel = rate / 1000 / perMs;
  const peak = samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0.01);
  const y = (value) => (wave.top + wave.size / 2 - (value / peak) * (wave.size / 2 - 3)).toFixed(1);
  const upper = [], lower = [];
  for (let x = 0; x < width; x++) {
    const column = samples.subarray(x * perPixel, (x + 1) * perPixel + 1);
    if (!column.length) break;
    upper.push(`${x} ${y(Math.max(...column))}`);
    lower.push(`${x} ${y(Math.min(...column))}`);
  }
  return upper.length > 0 && svg("path", { class: "wave", d: `M${[...upper, ...lower.reverse()].join("L")}Z` });
}

export function paintSpectrogram(canvas, { rows, columns, data }) {
  Object.assign(canvas, { width: columns, height: rows });
  const image = new ImageData(columns, rows);
  const [darkness, pixels] = [fromBase64(data), image.data];
  for (let n = 0; n < darkness.length; n++) {
    pixels[4 * n] = 12;
    pixels[4 * n + 1] = 18;
    pixels[4 * n + 2] = 28;
    pixels[4 * n + 3] = darkness[n];
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
}

// Solid where there is voice; dotted where the track runs on unheard.
export function contour({ times, hertz, voiced }, side, { x, y, lanes }) {
  const [first, last] = [voiced.indexOf(1), voiced.lastIndexOf(1)];
  const within = (at) => Math.min(Math.max(at, lanes.pitch.top), lanes.pitch.bottom);
  const path = (isDrawn) => times.map((time, n) =>
    isDrawn(n) ? `${isDrawn(n - 1) ? "L" : "M"}${x(time).toFixed(1)} ${within(y(hertz[n])).toFixed(1)}` : "").join("");
  const isGap = (n) => n >= first && n <= last && !(voiced[n - 1] && voiced[n] && voiced[n + 1]);
  return [
    svg("path", { class: `contour voiceless ${side}`, d: path(isGap) }),
    svg("path", { id: `contour-${side}`, class: `contour ${side}`, d: path((n) => voiced[n]) }),
  ];
}
