"use strict";
// Browsers do not play IMA ADPCM, so it is turned into plain samples here. The tables are those of the format.
const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
const STEP_CHANGES = [-1, -1, -1, -1, 2, 4, 6, 8];
const WAV_HEADER = 44;

function adpcmSamples(file) {
  const blockSize = file.getUint16(32, true);
  let at = 12;
  while (file.getUint32(at) !== 0x64617461) at += 8 + file.getUint32(at + 4, true); // "data"
  const samples = [];
  for (let block = at + 8; block + blockSize <= file.byteLength; block += blockSize) {
    let [sample, index] = [file.getInt16(block, true), file.getUint8(block + 2)];
    samples.push(sample);
    for (let half = 8; half < 2 * blockSize; half++) {
      const code = file.getUint8(block + (half >> 1)) >> 4 * (half & 1);
      const step = STEPS[index];
      const size = (step >> 3) + (code & 1 ? step >> 2 : 0) + (code & 2 ? step >> 1 : 0) + (code & 4 ? step : 0);
      sample = Math.max(-32768, Math.min(32767, code & 8 ? sample - size : sample + size));
      index = Math.max(0, Math.min(STEPS.length - 1, index + STEP_CHANGES[code & 7]));
      samples.push(sample);
    }
  }
  return Int16Array.from(samples);
}

function soundUrl(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const file = new DataView(bytes.buffer);
  const samples = adpcmSamples(file);
  const header = new DataView(bytes.slice(0, WAV_HEADER).buffer);
  const fields = [
    [4, WAV_HEADER - 8 + samples.byteLength], [16, 16], [20, 0x10001], // plain samples, one channel
    [28, 2 * file.getUint32(24, true)], [32, 0x100002], // two bytes a sample, of 16 bits
    [36, 0x61746164], [40, samples.byteLength],
  ];
  for (const [at, value] of fields) header.setUint32(at, value, true);
  return URL.createObjectURL(new Blob([header, samples], { type: "audio/wav" }));
}
