type Bytes = Uint8Array<ArrayBuffer>;

interface NativeDecoders {
  readonly Uint8Array: { fromHex?(text: string): Bytes };
  readonly Buffer?: { from(text: string, encoding: 'hex'): Bytes };
}

/** A loop is the last resort: it calls up the optimiser, which then competes with the first sort. */
export function fromHex(hex: string): Bytes {
  const host = globalThis as NativeDecoders;
  const decoded = host.Uint8Array.fromHex?.(hex) ?? host.Buffer?.from(hex, 'hex');
  if (decoded) return decoded;
  const digitAt = (at: number): number => {
    const code = hex.charCodeAt(at);
    return code < 0x61 ? code - 0x30 : code - 0x61 + 10;
  };
  return new Uint8Array(hex.length / 2).map((_, i) => 16 * digitAt(2 * i) + digitAt(2 * i + 1));
}
