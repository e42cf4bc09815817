// Runs one app in this page, and returns what the page and the data were after each step.

import { APPS, makeState } from './apps.js';
import { HOLDERS } from './holders.js';

const pause = () => new Promise((resolve) => setTimeout(resolve));

function viewOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const marks = [node.classList.contains('on') && 'on', node.selected && 'selected'];
  const content = node.localName === 'input' ? node.value : Array.from(node.childNodes, viewOf);
  return `<${[node.localName, ...marks].filter(Boolean).join(' ')}>${[content].flat().join('')}`;
}

const dataOf = (state) =>
  JSON.stringify(
    Object.keys(makeState()).map((name) => state[name]),
    (name, value) => (name.startsWith('$$') ? undefined : value),
  );

/** AngularTS never settles when nested components both call their controller `$ctrl`. */
function defineComponents(app) {
  app.component('rowView', {
    controllerAs: 'view',
    bindings: { row: '<' },
    template: `{{ view.row.name }}:{{ view.row.qty }}
      <button ng-click="view.row.qty = view.row.qty + 10"></button>`,
  });
  app.component('rowList', {
    controllerAs: 'list',
    // AngularJS must watch a filter's result as a collection, since each one is a new array.
    bindings: { items: window.angular.version.major === 1 ? '<*' : '<' },
    template: `<row-view ng-repeat="r in list.items | orderBy:'name'" row="r"></row-view>`,
  });
}

export async function play(appName, holderName, modules) {
  const { angular } = window;
  const { template, steps, actions, decorate } = APPS[appName];
  const errors = [];
  window.onerror = (message) => errors.push(message);
  let injector, step, currentState;

  /** `stateOf` reaches the state as the app's own methods would. */
  function equip(holder, stateOf) {
    currentState = () => stateOf(holder);
    holder.act = function (name, value) {
      actions[name](stateOf(this), value);
    };
    holder.runStep = function () {
      const run = () =>
        (step.code ?? step.later)(stateOf(this), injector.get('$filter')('orderBy'));
      if (step.code) run();
      else (injector.has('$timeout') ? injector.get('$timeout') : setTimeout)(run);
    };
    holder.isOther = (row) => row !== stateOf(holder).selected;
    holder.falling = (a, b) => b.value - a.value;
  }

  const base = angular.module('base', []);
  if (decorate) base.decorator('orderByFilter', ['$delegate', decorate]);
  base.decorator('$exceptionHandler', () => (error) => errors.push(error.message.split('\n')[0]));
  const app = angular.module('app', ['base', ...modules]);
  defineComponents(app);
  const page = `${template}<a ng-click="H.runStep()"></a>`;
  const root = document.body.appendChild(document.createElement('main'));
  root.innerHTML = HOLDERS[holderName](app, page, makeState, equip);
  injector = angular.bootstrap(root, ['app']);

  function perform({ click, type, choose, text, at = 0 }) {
    const element = root.querySelectorAll(click ?? type ?? choose ?? 'a')[at];
    if (element === undefined) return errors.push('The step has no element');
    if (type) element.value = text;
    if (choose) element.selectedIndex = [...element.options].findIndex((o) => o.text === text);
    if (type || choose) element.dispatchEvent(new Event(type ? 'input' : 'change'));
    else element.click();
  }

  const record = [];
  for (step of [undefined, ...steps]) {
    if (step) perform(step);
    await pause();
    await pause();
    const shown = viewOf(root).replace(/\s+/g, ' ');
    record.push({ shown, data: dataOf(currentState()), errors: errors.splice(0) });
  }
  // The apps' lists are too short to need the core. This one shows whose filter they had.
  injector.get('$filter')('orderBy')(new Array(5000).fill(0));
  return record;
}
