// Playback.

import { fromBase64 } from "./api.js";

let context, playing;

export const decodeSound = (text) => Float32Array.from(new Int16Array(fromBase64(text).buffer), (value) => value / 32768);

export const stop = () => playing?.finish(false);

// Stops what is playing. Calls `onTime` with the time in ms, and null at the end. Resolves to whether it got there.
export async function play(samples, rate, onTime, from = 0, to = (1000 * samples.length) / rate) {
  stop();
  if (!samples.length) return false;
  context ??= new AudioContext();
  context.resume();
  const buffer = context.createBuffer(1, samples.length, rate);
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start(0, from / 1000, (to - from) / 1000);
  const began = context.currentTime;
  return new Promise((resolve) => {
    let frame;
    const tick = () => {
      onTime(Math.min(to, from + 1000 * (context.currentTime - began)));
      frame = requestAnimationFrame(tick);
    };
    const finish = (isComplete) => {
      source.onended = playing = null;
      source.stop();
      cancelAnimationFrame(frame);
      onTime(null);
      resolve(isComplete);
    };
    playing = { finish };
    source.onended = () => finish(true);
    tick();
  });
}
