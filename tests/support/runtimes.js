// The binaries in tools/runtimes. No install script runs, so each stays in its platform's package.

import { join } from 'node:path';
import { checkout } from './consumer.js';

const { platform, arch } = process;
const system = platform.replace('win32', 'windows');
const ending = platform === 'win32' ? '.exe' : '';
const binary = (path) => join(checkout, 'tools/node_modules', path + ending);

export const bun = binary(`@oven/bun-${system}-${arch.replace('arm64', 'aarch64')}/bin/bun`);
export const deno = binary(`@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}/deno`);
export const workerd = binary(
  `@cloudflare/workerd-${system}-${arch.replace('x64', '64')}/bin/workerd`,
);
