// The floor: copy the keys into WebAssembly memory, and gather the rows by a known permutation.

const { charCodeAt } = String.prototype;
const encoder = new TextEncoder();
const NATIVE_COPY_LENGTH = 48;

export function floorMemory(rows, textUnits) {
  const numberBytes = 16 * rows;
  const { buffer } = new WebAssembly.Memory({
    initial: Math.ceil((numberBytes + 2 * textUnits + 2) / 65536),
  });
  return {
    numbers: new Float64Array(buffer, 0, 2 * rows),
    units: new Uint16Array(buffer, numberBytes),
    bytes: new Uint8Array(buffer, numberBytes),
  };
}

export function copyText(text, memory, start) {
  const { length } = text + '';
  if (length >= NATIVE_COPY_LENGTH) {
    encoder.encodeInto(text, memory.bytes.subarray(start));
  } else {
    const { units } = memory;
    for (let i = 0; i < length; i++) units[start + i] = charCodeAt.call(text, i);
  }
  return start + length;
}

export function gather(rows, permutation) {
  const sorted = new Array(rows.length);
  for (let i = 0; i < sorted.length; i++) sorted[i] = rows[permutation[i]];
  return sorted;
}
