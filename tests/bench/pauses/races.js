// How long sortAsync holds up its host, beside `sort` and js-coroutines. Runs in Node and in a browser.

import { sort } from 'orderby-wasm';
import { sortAsync } from 'orderby-wasm/async';
import { randomText, seeded } from '../../support/random.js';
import { median, sameItems } from '../measure.js';

const ROUNDS = 3;
const WARM_UP_ROWS = 50_000;
/** A collection that one contestant has set off ends in this time, and not in the next one's. */
const REST_MS = 300;

const STATES = ['open', 'closed', 'merged', 'draft', 'blocked'];
const PREFIX = 'https://example.org/a/rather/long/path/that/all/rows/have/in/common/';

const number = (random) => random();
/** In lower case, so that the peer needs nothing but `<` for the same order. */
const word = (random) => randomText(random, 'abcdefghijklmnopqrstuvwxyz', 4, 12);
const state = (random) => STATES[Math.floor(random() * STATES.length)];
const prefixed = (random) => [PREFIX, word(random)].join('');
const collated = { by: 'value', collation: new Intl.Collator('en') };

/** `share` is the part of `sort`'s time that a pause should stay within. */
// prettier-ignore
export const RACES = [
  { name: 'A number', share: 1 / 5, make: number, keys: 'value', peer: (a, b) => a.value - b.value },
  { name: 'A number, all equal', share: 1 / 5, make: () => 7, keys: 'value' },
  { name: 'Two keys', share: 1 / 5, make: state, keys: ['value', '-score'] },
  { name: 'Text', share: 1 / 10, make: word, keys: 'value', peer: (a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : 0) },
  { name: 'Text, five values', share: 1 / 10, make: state, keys: 'value' },
  { name: 'Text, a long prefix', share: 1 / 10, make: prefixed, keys: 'value' },
  { name: 'A collator', share: 1 / 30, make: word, keys: collated },
  { name: 'A collator, five values', share: 1 / 30, make: state, keys: collated },
  { name: '`compare`', share: 1 / 30, make: number, keys: { by: 'value', compare: (a, b) => a - b } },
];

const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A pause is the gap between two ticks of a timer. A busier ticker would leave the peer no idle time. */
async function watch(run) {
  await after(REST_MS);
  const start = performance.now();
  let [last, pause] = [start, 0];
  const tick = () => {
    const now = performance.now();
    pause = Math.max(pause, now - last);
    last = now;
  };
  const timer = setInterval(tick, 1);
  const output = await run();
  tick();
  clearInterval(timer);
  return { output, time: last - start, pause };
}

/** `peerSort` is the `sortAsync` of js-coroutines, which sorts in place. It is slow, and gets one round. */
export async function race(name, length, peerSort) {
  const { make, keys, peer } = RACES.find((each) => each.name === name);
  const random = seeded(1);
  const rows = Array.from({ length }, (_, id) => ({ id, value: make(random), score: random() }));
  const contestants = {
    sort: (list) => sort(list, keys),
    ours: (list) => sortAsync(list, keys),
    ...(peer && { peer: (list) => peerSort(list.slice(), peer) }),
  };
  for (const run of Object.values(contestants)) await run(rows.slice(0, WARM_UP_ROWS));

  const expected = peer ? rows.toSorted(peer) : sort(rows, keys);
  const laps = { sort: [], ours: [], peer: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [who, run] of Object.entries(contestants)) {
      if (who === 'peer' && round < ROUNDS - 1) continue;
      const { output, ...lap } = await watch(() => run(rows));
      if (!sameItems(output, expected)) throw new Error(`${who} gave a wrong result`);
      laps[who].push(lap);
    }
  }
  const pauses = laps.ours.map(({ pause }) => pause);
  return {
    sort: median(laps.sort.map(({ time }) => time)),
    time: median(laps.ours.map(({ time }) => time)),
    pause: median(pauses),
    worstPause: Math.max(...pauses),
    peer: laps.peer[0],
  };
}
