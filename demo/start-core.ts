import { init } from 'orderby-wasm';

/** Fetches the fallback only where WebAssembly cannot start, and says whether it did. */
export async function startCore(): Promise<{ isFallback: boolean }> {
  try {
    await init();
    return { isFallback: false };
  } catch {
    await import('orderby-wasm/fallback');
    return { isFallback: true };
  }
}
