import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import typescript from 'typescript';
import { anchorOf, manualFiles } from '../../scripts/lib/manual.js';
import { useChromium } from '../support/chromium.js';
import { codeBlocks } from '../support/code-blocks.js';
import {
  checkout,
  consumerProject,
  dependency,
  installedPackage,
  nodeIn,
} from '../support/consumer.js';

const { openFolder } = useChromium();

const userPages = manualFiles().filter((name) => name.endsWith('.md'));
const pages = [
  ...userPages,
  'CONTRIBUTING.md',
  ...readdirSync(join(checkout, 'docs/contributing')).map((name) => `docs/contributing/${name}`),
];
const textOf = (page) => readFileSync(join(checkout, page), 'utf8');

const examplesIn = (language) =>
  pages.flatMap((page) => codeBlocks(textOf(page), language).map((code, i) => [page, i + 1, code]));

function projectWith(files) {
  const folder = consumerProject(files);
  const link = (target, name) => {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path);
  };
  link(installedPackage, 'orderby-wasm');
  for (const name of [
    '@angular-wave/angular.ts',
    'angular',
    'apache-arrow',
    'bson',
    'decimal.js',
    'graphql',
    'lodash',
    'semver',
  ])
    link(dependency(name), name);
  return folder;
}

/** Turns each statement that is followed by `// => value` or `// throws CODE` into an assertion. */
function withAssertions(code) {
  const { statements } = typescript.createSourceFile('example.js', code, 'Latest', true);
  const lines = statements.map((statement) => {
    const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (kind === undefined) return statement.getText();
    const actual = statement.expression.getText();
    return kind === '=>'
      ? `assert.deepEqual(${actual}, ${expected});`
      : `assert.throws(() => ${actual}, (error) => String(error.code) === '${expected}');`;
  });
  return [`import assert from 'node:assert/strict';`, ...lines].join('\n');
}

const WINDOW = `import { installWindow } from '${pathToFileURL(join(checkout, 'tests/support/hosts.js'))}';
  installWindow();
  await import('./example.mjs');`;

test.each(examplesIn('js'))('%s, example %d', (_page, _number, code) => {
  const example = withAssertions(code);
  expect(example.match(/^assert\./gm)).toHaveLength(code.match(/\/\/ (?:=>|throws) /g).length);
  const folder = projectWith({ 'example.mjs': example, 'window.mjs': WINDOW });
  nodeIn(folder, code.includes('@angular-wave') ? 'window.mjs' : 'example.mjs');
});

test.each(examplesIn('html'))('%s, page %d', async (_page, _number, code) => {
  const page = await openFolder(projectWith({ 'index.html': `<!doctype html>${code}` }));
  const shown = await page.locator('body').innerText();
  expect(shown.trim().split(/\s+/).join(' ')).toBe(/<!-- shows: (.*) -->/.exec(code)[1]);
  expect(page.logged).toEqual([]);
});

const anchorsOf = (page) =>
  Array.from(textOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));

// A user's page is checked where it is installed, so it can lead only to what the package holds.
test.each(pages)('the links in %s lead somewhere', (page) => {
  const folder = userPages.includes(page) ? installedPackage : checkout;
  expect(existsSync(join(folder, page))).toBe(true);
  // A lambda in C++ starts as a link does.
  const prose = textOf(page).replace(/^```cpp\n[^]*?^```/gm, '');
  const links = prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(folder, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the package has none of the contributors' pages", () => {
  expect(pages.filter((page) => existsSync(join(installedPackage, page)))).toEqual(userPages);
});

test('the changelog starts with this version', () => {
  const { version } = JSON.parse(textOf('package.json'));
  expect(/^## (.*)/m.exec(textOf('CHANGELOG.md'))[1]).toBe(version);
});
