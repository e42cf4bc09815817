// Builds as `ng build` does, through the runner that the CLI wraps. That has no analytics.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findNode } from '../../../scripts/lib/conda.js';
import { checkout, dependency } from '../../support/consumer.js';
import { projectOf } from './project.js';

/** The builder refuses Node 20. */
export const node = findNode(24);

/** It needs a newer TypeScript than the checkout's, so npm keeps it within its group. */
const builder = join(checkout, 'tools/angular-builder/node_modules/@angular/build');

const compilerOptions = {
  module: 'preserve',
  target: 'es2022',
  strict: true,
  allowJs: true,
  skipLibCheck: true,
  isolatedModules: true,
  experimentalDecorators: true,
};

function workspaceOf(options) {
  const build = {
    builder: '@angular/build:application',
    options: { tsConfig: 'tsconfig.json', index: 'src/index.html', outputPath: 'dist', ...options },
  };
  const app = { projectType: 'application', root: '', sourceRoot: 'src', architect: { build } };
  return { version: 1, cli: { analytics: false }, projects: { app } };
}

function linkAngular(folder) {
  const scope = join(folder, 'node_modules/@angular');
  mkdirSync(scope);
  for (const name of readdirSync(dependency('@angular')))
    symlinkSync(dependency(`@angular/${name}`), join(scope, name));
  symlinkSync(builder, join(scope, 'build'));
}

/** The files of angular/ join those in src/, so `options` may name an app of either. */
export function buildWithAngular(options) {
  const files = [options.browser, options.server].filter(Boolean);
  const folder = projectOf({
    'angular.json': JSON.stringify(workspaceOf(options)),
    'tsconfig.json': JSON.stringify({ compilerOptions, files }),
    'src/index.html':
      '<!doctype html><html><head><base href="/"></head><body><main></main><app-products></app-products></body></html>',
  });
  cpSync(join(checkout, 'tests/browser/lazy-apps/angular'), join(folder, 'src'), {
    recursive: true,
  });
  linkAngular(folder);
  const args = [dependency('@angular-devkit/architect/bin/cli.js'), 'app:build'];
  // Jest cannot end a synchronous test, if the prerendering never does.
  const { status, stdout, stderr } = spawnSync(node, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 170_000,
  });
  if (status !== 0) throw new Error(`Angular's builder failed:\n${stdout}${stderr}`);
  const warnings = (stdout + stderr).split('\n').filter((line) => /warn|orderby-wasm/i.test(line));
  return { site: join(folder, 'dist/browser'), warnings };
}
