/** Three significant digits, or an empty cell where there is no figure. */
export const brief = (value) => value?.toLocaleString('en', { maximumSignificantDigits: 3 }) ?? '';

export function table(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
