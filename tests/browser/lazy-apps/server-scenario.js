import { spawnSync } from 'node:child_process';
import { IN_CORE } from './app-scenarios.js';
import { expectedIds, idsIn } from './expected.js';
import { LONG } from './src/rows.js';
import { watchCore } from './watch-core.js';

const WATCH = `(${watchCore})(${LONG}); process.on('exit', () => console.log(JSON.stringify(core)));`;

/** `build` gives the script to run, and the bundler's warnings. */
export function testServer(build) {
  test('a server renders a long list before and after the core comes, and ends', () => {
    const { script, warnings } = build();
    const args = ['--import', `data:text/javascript,${encodeURIComponent(WATCH)}`, script];
    // Jest cannot end a synchronous test, if the server never does.
    const options = { encoding: 'utf8', timeout: 120_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    expect({ warnings, status, stderr }).toEqual({ warnings: [], status: 0, stderr: '' });
    const [before, after, core] = stdout.split('\n');
    expect([idsIn(before), idsIn(after)]).toEqual([expectedIds(LONG), expectedIds(LONG)]);
    expect(JSON.parse(core)).toEqual(IN_CORE);
  });
}
