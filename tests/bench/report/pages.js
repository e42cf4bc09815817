// Writing the generated parts of the docs.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../../scripts/lib/run.js';

const pathOf = (name) => join(root, name);
const style = await resolveConfig(pathOf('README.md'));

/** Puts a part between the markers of its name. */
function fill(page, [name, part]) {
  const place = new RegExp(`(?<=<!-- generated: ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) throw new Error(`The page has no markers for ${name}.`);
  return page.replace(place, () => `\n\n${part}\n\n`);
}

/** Each file has its whole text, or its parts by name. Writes all or none. */
export async function writePages(files) {
  const texts = [];
  for (const [name, content] of Object.entries(files)) {
    const text =
      typeof content === 'string'
        ? content
        : Object.entries(content).reduce(fill, readFileSync(pathOf(name), 'utf8'));
    const isMarkdown = name.endsWith('.md');
    texts.push([name, isMarkdown ? await format(text, { ...style, parser: 'markdown' }) : text]);
  }
  for (const [name, text] of texts) writeFileSync(pathOf(name), text);
  console.log(`\nWrote ${Object.keys(files).join(', ')}.`);
}
