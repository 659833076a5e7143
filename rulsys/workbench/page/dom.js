// Building the page. Strings become text nodes, never markup.

export const $ = (id) => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export function show(element, ...children) {
  element.replaceChildren();
  fill(element, {}, children);
}

export const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

export function download(blob, name) {
  const link = html("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// The dialog stays open, showing the message, if `submit` throws.
export function askWith(dialog, submit) {
  const message = dialog.querySelector(".error");
  message.textContent = "";
  dialog.querySelector(".cancel").onclick = () => dialog.close();
  dialog.querySelector("form").onsubmit = (event) => {
    event.preventDefault();
    submit().then(() => dialog.close(), (error) => (message.textContent = error.message));
  };
  dialog.showModal();
}

// Follows the pointer from a pointerdown. A slip of a pixel or two is a click, and calls neither function.
export function drag(start, onMove, onDrop) {
  if (start.button) return;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let moved = false;
  addEventListener("pointermove", (event) => {
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    moved ||= Math.hypot(dx, dy) > 2;
    if (moved) onMove(dx, dy, event);
  }, options);
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, () => {
      listening.abort();
      if (moved) onDrop?.();
    }, options);
  }
}
