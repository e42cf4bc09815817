export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function formatTime(milliseconds: number): string {
  return `${milliseconds.toLocaleString('en', { maximumFractionDigits: milliseconds < 100 ? 1 : 0 })} ms`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
