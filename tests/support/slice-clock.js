import { jest } from '@jest/globals';

/**
 * Replaces the clock for each test of a suite. It stands still, but for what a test adds to `time`, and
 * `tick` at each reading. So slices do not depend on the machine.
 */
export function useClock() {
  const clock = {};
  beforeEach(() => {
    Object.assign(clock, { time: 0, tick: 0 });
    jest.replaceProperty(globalThis, 'performance', { now: () => (clock.time += clock.tick) });
  });
  afterEach(() => jest.restoreAllMocks());
  return clock;
}

/** Awaits what `start` gives, and calls `onTurn` after each turn of the event loop, and at the end. */
export async function eachTurn(start, onTurn) {
  let timer;
  const turn = () => {
    timer = setImmediate(turn);
    onTurn();
  };
  timer = setImmediate(turn);
  try {
    return await start();
  } finally {
    clearImmediate(timer);
    onTurn();
  }
}
