// Sorts and views that fill the whole of WebAssembly's 4 GiB.

import { processRunner } from '../support/in-new-process.js';

const inNewProcess = processRunner(`
  import { sort } from 'orderby-wasm';
  import { sortedView } from 'orderby-wasm/view';
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  const text = 'x'.repeat(1e6);
  let id = 0;
  const rowsOf = (count, name) => Array.from({ length: count }, () => ({ id: id++, [name]: text }));
  const codeOf = (action) => { try { action(); } catch (error) { return error.code ?? error.message; } };`);

test.each([1, 3])('%i views that run out of memory stay as they were, and go on', (count) => {
  const outcome = inNewProcess(`
    const views = Array.from({ length: ${count} }, () => sortedView([], 'text', { id: 'id' }));
    let code;
    let before;
    for (let turn = 0; !code; turn++) {
      before = views.map((view) => view.slice());
      code = codeOf(() => views[turn % views.length].upsert(rowsOf(100, 'text')));
    }
    return [code, ...views.map((view, i) => {
      const isSame = view.size === before[i].length && view.slice().every((row, at) => row === before[i][at]);
      view.remove([view.at(0).id]);
      view.upsert([{ id: -1, text: 'a' }]);
      return [isSame, view.at(0).id, view.size === before[i].length];
    })];`);
  expect(outcome).toEqual(['OUT_OF_MEMORY', ...new Array(count).fill([true, -1, true])]);
});

test('a view that has passed the limit on text warns, and can still be made again', () => {
  const outcome = inNewProcess(`
    // While this row is there, the path does not mean the others' field.
    const view = sortedView([{ id: -1, a: { b: '' } }, ...rowsOf(1010, 'a.b')], 'a.b', { id: 'id' });
    view.remove([-1]);
    return [view.size, warnings];`);
  expect(outcome).toEqual([1010, [expect.stringContaining('1 GB of text')]]);
});

test('a sort whose text is within the limit, but not its bytes, runs out of memory', () => {
  const outcome = inNewProcess(`
    return [codeOf(() => sort(new Array(900).fill('\\u6f22'.repeat(1e6)))), sort([2, 1])];`);
  expect(outcome).toEqual(['OUT_OF_MEMORY', [1, 2]]);
});
