import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPackage } from '../support/consumer.js';

const read = (file) => readFileSync(join(installedPackage, 'dist', file), 'utf8');
const TERMS = /Permission is hereby granted[^]*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./g;
const IN_EVERY_BUILD = ['Stephen Oney', 'Emscripten authors', 'Rich Felker'];
const copyrightOf = (holder) => new RegExp(`Copyright .*${holder}`);

test('the tarball has the whole licence of everything in it', () => {
  const notice = read('NOTICE');
  const holders = [...IN_EVERY_BUILD, 'Oleksii Vasyliev'];
  for (const holder of holders) expect(notice).toMatch(copyrightOf(holder));
  expect(notice.match(TERMS)).toHaveLength(holders.length);
  expect(notice).toContain('LLVM Exceptions');
});

test("the script tag's banner has those of what that file holds", () => {
  const [banner] = /^\/\*![^]*?\*\//.exec(read('orderby-wasm.min.js'));
  for (const holder of IN_EVERY_BUILD) expect(banner).toMatch(copyrightOf(holder));
  expect(banner.match(TERMS)).toHaveLength(1);
  expect(banner).toContain('LLVM Exceptions');
  expect(banner).not.toContain('re2js');
});

test("the fallback's helpers are credited where they travel", () => {
  const files = ['NOTICE', 'orderby-wasm-fallback.min.js', 'orderby-wasm.min.js'];
  expect(files.map((file) => read(file).includes('Binaryen'))).toEqual([true, true, false]);
});
