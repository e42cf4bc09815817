import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/consumer.js';

const { devDependencies } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

test.each(Object.keys(devDependencies))('the tests load the same %s as the build', (name) => {
  const [nearer, own] = ['tests', '.'].map((folder) =>
    join(checkout, folder, 'node_modules', name),
  );
  expect(realpathSync(existsSync(nearer) ? nearer : own)).toBe(realpathSync(own));
});
