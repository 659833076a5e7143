// The status line. A kind is "busy", "ready" or "failed".

import { $ } from "./dom.js";

const FLASH_MS = { ready: 3000, failed: 10_000 };
let standing = ["busy", "Loading…"], timer;

function display(kind, text) {
  clearTimeout(timer);
  $("status").dataset.state = kind;
  $("status").textContent = $("status").title = text;
}

// The state of the rules.
export function setStatus(kind, text) {
  display(...(standing = [kind, text]));
}

// The outcome of one action, shown for a while.
export function flash(kind, text) {
  display(kind, text);
  timer = setTimeout(() => display(...standing), FLASH_MS[kind]);
}
