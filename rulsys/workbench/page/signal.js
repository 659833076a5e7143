// Waveform, spectrogram, F0 and segments on one time axis, with the points and edges that can be dragged.

import { $, clamp, drag, show, svg } from "./dom.js";
import { contour, geometry, grid, paintSpectrogram, scales, waveform } from "./drawing.js";

const LOWEST_HZ = 20, HIGHEST_HZ = 1000, SHORTEST_MS = 5, LONGEST_MS = 5000;
const WIDEST_PLOT = 16_000, SEGMENT_WIDTH = 17, CHARACTER_WIDTH = 6.4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const classes = (names) => Object.keys(names).filter((name) => names[name]).join(" ");

// `hooks` are onSelect(kind, key), onPoint(key, {shift, value}), onLength(key, ms), onRelease(kind, key) and onWord(word).
export class SignalView {
  #view = null;
  #zoom = 1;
  #isFresh = true;
  #selection = null;
  #at = null;

  constructor(hooks) {
    this.hooks = hooks;
    new ResizeObserver(() => this.#draw()).observe($("scroller"));
    $("zoom-in").onclick = () => this.#zoomBy(1.6);
    $("zoom-out").onclick = () => this.#zoomBy(1 / 1.6);
    $("scroller").addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.#zoomBy(1.01 ** -clamp(event.deltaY, -30, 30), event.clientX - $("scroller").getBoundingClientRect().left);
    }, { passive: false });
  }

  show(view) {
    this.#view = view;
    if (this.#isFresh) {
      const legible = Math.min(view.segments.length * SEGMENT_WIDTH, WIDEST_PLOT) / $("scroller").clientWidth;
      this.#zoom = legible > 1.15 ? legible : 1;
      $("scroller").scrollLeft = 0;
    }
    this.#isFresh = false;
    paintSpectrogram($("spectrogram").firstChild, view.spectrogram);
    this.#draw();
  }

  // The next view is of another text: it is shown whole if its segments can be read so, and else from its start.
  fit() {
    this.#isFresh = true;
  }

  // Marks the selection in place: redrawing would break a drag or a double click.
  select(selection) {
    this.#selection = selection;
    for (const part of $("plot").querySelectorAll("[data-key]")) {
      part.classList.toggle("selected", part.dataset.key === selection?.key && part.classList.contains(selection.kind));
    }
    const box = $("plot").querySelector(".segment.selected rect");
    for (const name of ["x", "width"]) $("band")?.setAttribute(name, box?.getAttribute(name) ?? 0);
  }

  showTime(time) {
    $("playhead").hidden = time === null;
    if (time === null) return;
    const x = this.#at.x(time), scroller = $("scroller");
    $("playhead").style.transform = `translateX(${Math.min(x, this.#at.width - 2)}px)`;
    // The view follows the sound, unless that would carry off what is being worked on.
    if (!this.#selection && x > scroller.scrollLeft + scroller.clientWidth) scroller.scrollLeft = x - 20;
  }

  #zoomBy(factor, anchor = $("scroller").clientWidth / 2) {
    const scroller = $("scroller");
    const share = (scroller.scrollLeft + anchor) / this.#zoom;
    this.#zoom = clamp(this.#zoom * factor, 1, WIDEST_PLOT / scroller.clientWidth);
    this.#draw();
    scroller.scrollLeft = share * this.#zoom - anchor;
  }

  #draw() {
    const view = this.#view;
    if (!view) return;
    const [width, height] = [Math.floor($("scroller").clientWidth * this.#zoom), $("scroller").clientHeight];
    const at = (this.#at = geometry(view, width, height));
    const focused = document.activeElement.closest("#plot [data-key]")?.dataset.key;
    const { top, size } = at.lanes.spectrogram;
    Object.assign($("spectrogram").style, { top: `${top}px`, height: `${size}px`, width: `${width}px` });
    $("spectrogram").firstChild.style.width = `${view.duration * at.perMs}px`;
    Object.assign($("plot").style, { width: `${width}px`, height: `${height}px` });
    $("playhead").style.transform = "";
    show($("scales"), scales(view, at));
    show($("plot"),
      svg("rect", { id: "band", class: "band", height: at.lanes.segments.top }),
      grid(view, at),
      waveform(view, at),
      view.old && contour(view.old.f0, "old", at),
      view.old?.points.map((point) => svg("circle", { class: "old", cx: at.x(point.time), cy: at.y(point.value), r: 2.5 })),
      contour(view.f0, "new", at),
      view.words.filter((word) => word.end > word.start).map((word) => this.#word(word)),
      view.segments.map((segment) => this.#segment(segment)),
      view.segments.map((segment) => this.#edge(segment)),
      this.#points(view.points),
      svg("g", { id: "guides" }));
    $("zoom-out").disabled = this.#zoom === 1;
    this.select(this.#selection);
    [...$("plot").querySelectorAll("[data-key]")].find((part) => part.dataset.key === focused)?.focus();
  }

  // A labelled box, whose text shrinks to fit and goes if it cannot.
  #box({ start, end }, lane, text, fontSize) {
    const [x, width] = [this.#at.x(start), (Math.min(end, this.#at.end) - start) * this.#at.perMs];
    const size = Math.min(fontSize, width / (0.52 * text.replace(/\p{M}/gu, "").length));
    return [
      svg("rect", { x, width, y: lane.top + 0.5, height: lane.size }),
      size >= 7 && svg("text", { x: x + width / 2, y: lane.top + lane.size / 2 + 4.5, "font-size": size }, text),
    ];
  }

  #word(word) {
    return svg("g", { class: "word", onclick: () => this.hooks.onWord(word) },
      svg("title", {}, `${word.text} [${word.ipa}]: click to hear it`), this.#box(word, this.#at.lanes.words, word.text, 12.5));
  }

  // What segments and points share: a click or Enter selects, arrows nudge, and a double click or Delete undoes that.
  #handlers(kind, { key }, nudge) {
    return {
      "data-key": key, tabindex: 0, role: "button",
      onclick: () => this.hooks.onSelect(kind, key),
      ondblclick: () => this.hooks.onRelease(kind, key),
      onkeydown: (event) => {
        if (event.key in ARROWS) nudge(...ARROWS[event.key].map((step) => step * (event.shiftKey ? 5 : 1)));
        else if (event.key === "Enter") this.hooks.onSelect(kind, key);
        else if (["Delete", "Backspace"].includes(event.key)) this.hooks.onRelease(kind, key);
        else return;
        event.preventDefault();
      },
    };
  }

  #segment(segment) {
    let length = segment.end - segment.start;
    const nudge = (steps) => this.hooks.onLength(segment.key, (length = clamp(length + 5 * steps, SHORTEST_MS, LONGEST_MS)));
    const isPause = segment.word === null;
    return svg("g", { class: classes({ segment, pause: isPause, "by-hand": segment.byHand }), ...this.#handlers("segment", segment, nudge) },
      svg("title", {}, `${segment.ipa}  ${Math.round(length)} ms`),
      this.#box(segment, this.#at.lanes.segments, isPause ? "" : segment.ipa, 14));
  }

  #edge(segment) {
    const { x, perMs, lanes, width } = this.#at;
    let length;
    const follow = (dx) => {
      length = Math.round(clamp(segment.end - segment.start + dx / perMs, SHORTEST_MS, LONGEST_MS));
      const end = x(segment.start + length);
      show($("guides"), svg("line", { class: "guide", x1: end, x2: end, y2: lanes.segments.bottom }),
        svg("text", { class: "readout", x: clamp(end, 40, width - 40), y: lanes.segments.top - 6 }, `${segment.ipa} ${length} ms`));
    };
    const reach = clamp((segment.end - segment.start) * perMs * 0.2, 1.5, 3);
    return svg("rect", {
      class: "edge", x: x(segment.end) - reach, width: 2 * reach, y: lanes.segments.top, height: lanes.segments.size,
      onpointerdown: (event) => drag(event, follow, () => this.hooks.onLength(segment.key, length)),
    });
  }

  // A label goes above a peak and below a dip, or on the other side if that is taken, or else shows on hover.
  #points(points) {
    const { x, y, width } = this.#at;
    const taken = [];
    return points.map((point, n) => {
      const [before, after] = [points[n - 1], points[n + 1]];
      const isHigh = 2 * point.value >= (before ?? point).value + (after ?? point).value;
      const half = (point.label.length * CHARACTER_WIDTH) / 2;
      const middle = clamp(x(point.time), half + 2, width - half - 2);
      const sides = isHigh ? [-9, 16] : [16, -9];
      const dy = sides.find((side) => taken.every((other) =>
        Math.abs(other.middle - middle) > other.half + half + 1 || Math.abs(other.y - y(point.value) - side) > 10));
      if (dy) taken.push({ middle, half, y: y(point.value) + dy });
      const label = svg("text", { class: dy ? "" : "crowded", x: middle - x(point.time), y: dy ?? sides[0] }, point.label);
      return this.#point(point, label, before ? before.time + 1 : 0, after ? after.time - 1 : this.#at.end);
    });
  }

  #point(point, label, earliest, latest) {
    const { x, y, perMs, perHz, lanes, width } = this.#at;
    let { time, value } = point;
    const move = (newTime, newValue) => {
      time = clamp(newTime, Math.min(earliest, point.time), Math.max(latest, point.time));
      value = clamp(newValue, LOWEST_HZ, HIGHEST_HZ);
      const top = clamp(y(value), lanes.spectrogram.top, lanes.pitch.bottom);
      element.setAttribute("transform", `translate(${x(time)} ${top})`);
      show($("guides"), svg("text", { class: "readout", x: clamp(x(time), 60, width - 60), y: top - 23 },
        `${Math.round(value)} Hz at ${Math.round(time)} ms`));
    };
    const commit = () => this.hooks.onPoint(point.key, { shift: time - point.ruleTime, value });
    const nudge = (right, up) => {
      move(time + 5 * right, value + up);
      commit();
    };
    const follow = (dx, dy, { shiftKey }) => {
      const isSideways = Math.abs(dx) > Math.abs(dy);
      const [sideways, upwards] = [!shiftKey || isSideways ? dx : 0, !shiftKey || !isSideways ? -dy : 0];
      move(point.time + sideways / perMs, upwards ? Math.round(point.value + upwards / perHz) : point.value);
    };
    const element = svg("g", {
      class: classes({ point, "by-hand": point.byHand }),
      transform: `translate(${x(time)} ${y(value)})`,
      onpointerdown: (event) => drag(event, follow, commit),
      ...this.#handlers("point", point, nudge),
    }, svg("title", {}, `${point.label}  ${value.toFixed(1)} Hz at ${Math.round(time)} ms`),
    svg("circle", { class: "reach", r: 9 }), svg("circle", { class: "dot", r: 3.8 }), label);
    return element;
  }
}
