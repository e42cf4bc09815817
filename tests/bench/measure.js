// Times contestants against each other. Runs in Node and in a browser.

const MIN_SAMPLE_MS = 4;
const WARM_UP_MS = 60;
const MIN_ROUNDS = 5;
const MAX_ROUNDS = 21;
const ROUNDS_BUDGET_MS = 500;
/** A slow contestant's times vary the least, and it stops early once it has taken this long. */
const MIN_SLOW_ROUNDS = 3;
const SLOW_MS = 500;

function sample({ name, run, check }, inputs, calls) {
  const outputs = new Array(calls);
  const start = performance.now();
  for (let i = 0; i < calls; i++) outputs[i] = run(inputs[i % inputs.length]);
  const elapsed = performance.now() - start;
  outputs.forEach((output, i) => {
    if (!check(output, i % inputs.length)) throw new Error(`${name} gave a wrong result`);
  });
  return elapsed;
}

/** Warms a contestant up, and returns how many calls make a sample long enough to time. */
function calibrate(contestant, inputs) {
  let calls = 1;
  for (
    let spent = 0, samples = 0;
    spent < WARM_UP_MS || (samples < 2 && spent < SLOW_MS / 2);
    samples++
  ) {
    const elapsed = sample(contestant, inputs, calls);
    spent += elapsed;
    if (elapsed < MIN_SAMPLE_MS) calls *= 2;
  }
  return calls;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Median milliseconds a call, by contestant. Contestants take turns, starting with another one each
 * round, and every output is checked.
 */
export function measure(contestants, inputs) {
  const calls = contestants.map((contestant) => calibrate(contestant, inputs));
  const times = contestants.map(() => []);
  const deadline = performance.now() + ROUNDS_BUDGET_MS;
  for (let round = 0; round < (performance.now() < deadline ? MAX_ROUNDS : MIN_ROUNDS); round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const i = (round + turn) % contestants.length;
      if (round >= MIN_SLOW_ROUNDS && times[i][0] * round > SLOW_MS) continue;
      times[i].push(sample(contestants[i], inputs, calls[i]) / calls[i]);
    }
  }
  return Object.fromEntries(contestants.map(({ name }, i) => [name, median(times[i])]));
}

/**
 * The same for work that changes its data. A contestant's untimed `prepare` gives a step: `run`,
 * which makes `calls` calls, and the `check` of its output. The first `warmUps` steps do not count.
 */
export function measureSteps(contestants, { warmUps, rounds }) {
  const entries = Object.entries(contestants);
  const times = entries.map(() => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const i = (round + turn) % entries.length;
      const [name, prepare] = entries[i];
      const { run, check, calls = 1 } = prepare();
      times[i].push(sample({ name, run, check }, [undefined], 1) / calls);
    }
  }
  return Object.fromEntries(entries.map(([name], i) => [name, median(times[i].slice(warmUps))]));
}

export function sameItems(actual, expected) {
  if (actual.length !== expected.length) return false;
  for (let i = 0; i < expected.length; i++) if (actual[i] !== expected[i]) return false;
  return true;
}

/** For peers whose order differs by design. */
export function sameItemsInAnyOrder(actual, expected) {
  const found = new Set(actual);
  return actual.length === expected.length && expected.every((item) => found.has(item));
}
