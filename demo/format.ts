const MAX_QUOTED_LENGTH = 40;

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatTime(milliseconds: number): string {
  const maximumFractionDigits = milliseconds < 1 ? 2 : milliseconds < 100 ? 1 : 0;
  return `${milliseconds.toLocaleString('en', { maximumFractionDigits })} ms`;
}

export function shorten(text: string, length = MAX_QUOTED_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function quote(text: string): string {
  return `“${shorten(text)}”`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
