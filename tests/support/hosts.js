// The real AngularTS and AngularJS, on the jsdom window of the caller's realm.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Under Jest's jsdom environment the window is there already. */
export function installWindow() {
  const { JSDOM } = require('jsdom');
  const { window } = new JSDOM('<!doctype html><body></body>', { url: 'http://localhost/' });
  for (const name of Object.getOwnPropertyNames(window)) {
    if (!(name in globalThis) && !name.startsWith('_')) globalThis[name] = window[name];
  }
}

/** A new runtime each time, since one has a single injector that keeps every module it loaded. */
export async function loadAngularTs() {
  const { angular } = await import('@angular-wave/angular.ts');
  return new angular.constructor();
}

/** Both hosts claim `window.angular`, so AngularJS must find it empty. */
export function loadAngularJs() {
  delete window.angular;
  const script = document.createElement('script');
  script.textContent = readFileSync(require.resolve('angular/angular.js'), 'utf8');
  document.head.append(script);
  return window.angular;
}

export function filterOf(angular, modules = [], name = 'orderBy') {
  return angular.injector(['ng', ...modules]).get('$filter')(name);
}
