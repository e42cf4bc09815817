import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/consumer.js';

const withoutComments = (file) => readFileSync(join(checkout, file), 'utf8').replace(/\/\/.*/g, '');
const membersOf = (source, opening) =>
  source.split(opening)[1].split('{')[1].split('}')[0].match(/\w+/g);

const wrapper = [
  'js/engine/bridge/protocol.ts',
  'js/view/core/protocol.ts',
  'js/sort/arrow/protocol.ts',
]
  .map(withoutComments)
  .join();

test.each([
  ['Form', 'cpp/tuples/tuple.h'],
  ['Status', 'cpp/support/status.h'],
  ['TextMode', 'cpp/keys/key_rules.h'],
  ['TextFormat', 'cpp/keys/key_rules.h'],
  ['NanPlace', 'cpp/keys/key_rules.h'],
  ['MissingPlace', 'cpp/keys/key_rules.h'],
  ['Word', 'cpp/parse/word.h'],
  ['Layout', 'cpp/columns/chunk.h'],
  ['SlotState', 'cpp/view/slot.h'],
])('%s is the same on both sides', (name, header) => {
  const inWrapper = membersOf(wrapper, `enum ${name}`).map((member) => `k${member}`);
  expect(inWrapper).toEqual(membersOf(withoutComments(header), `enum class ${name}`));
});

test.each([
  ['Exchange', 'cpp/boundary/exchange.h'],
  ['Spelling', 'cpp/boundary/reader_calls.h'],
  ['WindowField', 'cpp/boundary/window_calls.h'],
  ['Presorted', 'cpp/boundary/job_calls.h'],
])('the fields of %s are the same on both sides', (name, header) => {
  const fields = withoutComments(header).match(/(?<=^ {2}(?:u?int32_t|Address) )\w+(?= = 0;)/gm);
  const inWrapper = membersOf(wrapper, `enum ${name}`).map((member) => member.toLowerCase());
  expect(inWrapper).toEqual(fields.map((field) => field.replace('_', '')));
});
