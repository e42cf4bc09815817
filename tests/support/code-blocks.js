/** The code of each fenced block in this language. */
export function codeBlocks(markdown, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm');
  return Array.from(markdown.matchAll(fenced), ([, code]) => code);
}
