// docs/api.md lists every export of every entry point, values and types alike, and nothing else.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { checkout, installedPackage } from '../support/consumer.js';

const { exports } = JSON.parse(readFileSync(join(installedPackage, 'package.json'), 'utf8'));
const sections = new Map(
  readFileSync(join(checkout, 'docs/api.md'), 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.split('\n')[0].replace('orderby-wasm', '.'), section]),
);
const entries = Object.keys(exports).filter((path) => path !== './package.json');

const declarationsOf = (path) =>
  join(installedPackage, exports[path].import?.types ?? exports[path].types.import);
const program = ts.createProgram(entries.map(declarationsOf), { module: ts.ModuleKind.NodeNext });
const checker = program.getTypeChecker();

/** A function has the names of its parameters, as its last overload gives them. */
function exportsOf(path) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(path)));
  return checker.getExportsOfModule(module).map((symbol) => {
    const signature = checker.getTypeOfSymbol(symbol).getCallSignatures().at(-1);
    const parameters = signature?.declaration.parameters.map(
      ({ dotDotDotToken, name, questionToken }) =>
        `${dotDotDotToken ? '...' : ''}${name.getText()}${questionToken ? '?' : ''}`,
    );
    return parameters ? `${symbol.name}(${parameters.join(', ')})` : symbol.name;
  });
}

const LAZY = './lazy/\\*';
const isLazy = (path) => path.startsWith('./lazy/');

test('the page has a section for each entry point, and one for the lazy ones', () => {
  expect([...sections.keys()].sort()).toEqual(
    [...entries.filter((path) => !isLazy(path)), LAZY].sort(),
  );
  for (const path of entries.filter(isLazy))
    expect(sections.get(LAZY)).toContain(`\`${path.slice(2)}\``);
});

test.each(entries)('the section on %s has its exports, each with a link', (path) => {
  const section = isLazy(path)
    ? sections.get(LAZY) + sections.get(path.replace('lazy/', ''))
    : sections.get(path);
  const listed = Array.from(section.matchAll(/^\| \[`([^`]+)`\]\(/gm), ([, name]) => name);
  expect(listed.sort()).toEqual(exportsOf(path).sort());
});
