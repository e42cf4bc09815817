import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import { firstMatch, stop } from './child-process.js';

/** A server on a free port of the loopback address, with a scratch folder that `close` removes. */
export async function startMongod(program) {
  const folder = mkdtempSync(join(tmpdir(), 'orderby-mongod-'));
  const server = spawn(program, [
    ...['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', '0', '--nounixsocket'],
    ...['--wiredTigerCacheSizeGB', '0.25'],
  ]);
  let client;
  async function close() {
    await client?.close();
    await stop(server);
    rmSync(folder, { recursive: true, force: true });
  }
  try {
    const [, port] = await firstMatch(server, /Waiting for connections.*"port":(\d+)/);
    client = await new MongoClient(`mongodb://127.0.0.1:${port}`).connect();
  } catch (error) {
    await close();
    throw error;
  }
  return { database: client.db('test'), close };
}
