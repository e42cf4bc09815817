import { runScript } from './run-script.js';

/**
 * Gives a function that runs `body` in a new process after `prelude`, and returns its result. There
 * `memories` lists the core's memories, and `scattered` gives the numbers below a length.
 */
export const processRunner =
  (prelude, ...fixedFlags) =>
  (body, ...flags) => {
    const source = `
      import { watchMemories } from './tests/support/watch-memory.js';
      const memories = watchMemories();
      const scattered = (length) => Array.from({ length }, (_, i) => (i * 7919) % length);
      ${prelude}
      console.log(JSON.stringify(await (async () => { ${body} })()));`;
    return runScript(source, { flags: [...fixedFlags, ...flags], timeout: 150_000 });
  };
