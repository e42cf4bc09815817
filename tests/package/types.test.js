import { readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { checkout, consumerProject, dependency, nodeIn, tarball } from '../support/consumer.js';

const source = readFileSync(join(checkout, 'tests/package/consumer.ts'), 'utf8');
const PEERS = [
  '@angular-wave/angular.ts',
  '@hasura/ndc-sdk-typescript',
  '@types/lodash',
  '@uwdata/flechette',
  'apache-arrow',
  'apache-arrow-15',
  'bson',
  'graphql',
  'graphql-15',
  'graphql-17',
];

test.each([
  ['main.mts', 'nodenext', 'nodenext'],
  ['main.cts', 'nodenext', 'nodenext'],
  ['main.ts', 'esnext', 'bundler'],
])('%s compiles with module %s and resolution %s', (file, module, moduleResolution) => {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  };
  const folder = consumerProject({
    [file]: source,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  for (const peer of PEERS) {
    mkdirSync(dirname(join(folder, 'node_modules', peer)), { recursive: true });
    symlinkSync(dependency(peer), join(folder, 'node_modules', peer));
  }
  expect(nodeIn(folder, dependency('typescript/bin/tsc'))).toBe('');
});

test('a view fits `using`, and its types need no library that has it', () => {
  const compile = (lib, declaration) => {
    const compilerOptions = { module: 'nodenext', lib, types: [], strict: true, noEmit: true };
    const folder = consumerProject({
      'main.mts': `import { sortedView } from 'orderby-wasm/view';\n${declaration} view = sortedView([1]);`,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    return nodeIn(folder, dependency('typescript/bin/tsc'));
  };
  expect([compile(['esnext'], 'using'), compile(['es2020'], 'const')]).toEqual(['', '']);
});

test("an editor completes a row type's paths", () => {
  const text = `import { sort } from 'orderby-wasm';\nsort([{ age: 1, home: { city: '' } }], '');`;
  const file = join(consumerProject({ 'main.mts': text }), 'main.mts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const { entries } = service.getCompletionsAtPosition(file, text.length - 3, {});
  expect(entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['age', '-age', 'home.city']),
  );
});

test('publint finds nothing', () => {
  expect(nodeIn(checkout, dependency('.bin/publint'), 'run', tarball, '--strict')).toContain(
    'All good',
  );
});

test('@arethetypeswrong/cli finds nothing', () => {
  const args = [tarball, '--no-definitely-typed'];
  expect(nodeIn(checkout, dependency('.bin/attw'), ...args)).toContain('No problems found');
});
