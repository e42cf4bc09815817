// The checks by which `npm run build:core` refuses a core that could call into an absent part.

import { checkSymbols, placeFunctions } from '../../scripts/lib/core-parts.js';

const entry = (name, ...callees) => ({ name, callees, isEntry: true });
const inner = (name, ...callees) => ({ name, callees, isEntry: false });

test('a function goes to the highest part that all of its callers have', () => {
  const places = placeFunctions([
    entry('orderby::view::calls::Read', 3, 4, 5),
    entry('orderby::extras::Sift', 4),
    entry('orderby::job_calls::Open', 6),
    inner('OnlyForViews'),
    inner('Shared', 7),
    inner('orderby::view::MergedWithAnother'),
    inner('Lean', 5),
    inner('CalledByShared', 4),
  ]);
  expect(places).toEqual(['view', 'extras', 'lean', 'view', 'extras', 'lean', 'lean', 'extras']);
});

test('a call from the lean part to a parser stops the build', () => {
  const functions = [entry('orderby::job_calls::Refine', 1), inner('orderby::TextParser::Read')];
  expect(() => placeFunctions(functions)).toThrow(/TextParser::Read belongs to the part 'extras'/);
});

test('only a part, and one that needs it, may take the address of its functions', () => {
  const symbols = ['U orderby::SelectPage(int)'];
  for (const source of ['wasm/extras_bindings.cpp', 'view/sorted_view.cpp'])
    checkSymbols(source, symbols);
  expect(() => checkSymbols('sort/sort_job.cpp', symbols)).toThrow(/sort_job.*without.*SelectPage/);
  expect(() =>
    checkSymbols('wasm/extras_bindings.cpp', ['W orderby::view::calls::Read()']),
  ).toThrow(/without/);
});
