// Small apps. A step is something that a visitor does, or a function of the state that runs in a
// click handler (`code`) or in a timer (`later`). `H.act(name, value)` calls one of `actions`.

export const makeState = () => ({
  rows: [
    { id: 1, name: 'b', qty: 2, due: new Date(3e11), maker: { city: 'Oslo' }, parts: parts(2, 1) },
    { id: 2, name: 'C', qty: 1, due: new Date(1e11), maker: { city: 'Rome' }, parts: parts(4, 3) },
    { id: 3, name: 'a', qty: 2, due: new Date(2e11), maker: { city: 'Bern' }, parts: [] },
  ],
  keys: ['qty', 'name'],
  key: 'name',
  reverse: false,
  query: '',
  selected: null,
  shown: [],
  note: '',
});

const parts = (...sizes) => sizes.map((size) => ({ size }));
const newRow = (name) => ({ id: name, name, qty: 0, due: new Date(0), maker: {}, parts: [] });

const list = (items, content = '', attributes = '') =>
  `<p ng-repeat="r in ${items}" ${attributes}>{{ r.name }}:{{ r.qty }} ${content}</p>`;
const BY_NAME = `S.rows | orderBy:'name'`;

const EDITS = [
  (state) => (state.rows[0].qty = 9),
  (state) => (state.rows[0].name = 'z'),
  (state) => state.rows.push(newRow('A0')),
  (state) => (state.rows[3].qty = 7),
  (state) => state.rows.splice(1, 1),
  (state) => (state.rows[0] = newRow('m')),
  (state) => state.rows.reverse(),
  (state) => (state.rows = [...state.rows, newRow('d')]),
  (state) => (state.rows[1].qty = 5),
  (state) => (state.rows = []),
];
const edits = EDITS.map((code) => ({ code }));

const REMOVE = `<button ng-click="H.act('remove', r)"></button>`;
const removals = [{ click: 'p button' }, { click: 'p button', at: 1 }, edits[0]];

export const APPS = {
  'edits from code': { template: list(BY_NAME), steps: edits },

  'edits from timers': { template: list(BY_NAME), steps: EDITS.map((later) => ({ later })) },

  // AngularTS has no such syntax.
  'track by': {
    only: 'AngularJS',
    template: list(`${BY_NAME} track by r.id`, '{{ $index }}'),
    steps: edits,
  },

  'edits from ng-model': {
    template: `${list(BY_NAME, '<input ng-model="r.name">')} <b>{{ S.rows[2].name }}</b>`,
    steps: [{ type: 'input', text: 'x' }, { type: 'input', at: 1, text: '0' }, edits[1], edits[2]],
  },

  'edits in the template': {
    template: `${list(BY_NAME, '<button ng-click="r.qty = r.qty + 1"></button>')} ${list('S.rows')}`,
    steps: [{ click: 'p button' }, { click: 'p button', at: 2 }, edits[0]],
  },

  'removing by ===': {
    template: list(BY_NAME, REMOVE),
    actions: { remove: (state, row) => (state.rows = state.rows.filter((x) => x !== row)) },
    steps: removals,
  },

  'removing by indexOf': {
    template: list(BY_NAME, `{{ S.rows.indexOf(r) }} ${REMOVE}`),
    actions: { remove: (state, row) => state.rows.splice(state.rows.indexOf(row), 1) },
    steps: removals,
  },

  'a selection in ng-class': {
    template: list(
      BY_NAME,
      `{{ S.selected === r }} <button ng-click="H.act('select', r)"></button>`,
      'ng-class="{ on: r === S.selected }"',
    ),
    actions: {
      select(state, row) {
        state.selected = row;
        state.note = `${state.selected === row} ${state.rows.findIndex((x) => x === row)}`;
      },
    },
    steps: [
      { click: 'p button', at: 1 },
      { code: (state) => (state.selected.qty = 8) },
      { code: (state) => (state.selected = state.rows[1]) },
      edits[2],
    ],
  },

  'keys and direction from the state': {
    template: `${list('S.rows | orderBy:S.key:S.reverse')} ${list('S.rows | orderBy:S.keys')}`,
    steps: [
      { code: (state) => (state.key = '-due') },
      { code: (state) => (state.reverse = true) },
      { code: (state) => state.rows[0].due.setTime(5) },
      { code: (state) => (state.key = 'maker.city') },
      { code: (state) => (state.rows[1].maker.city = 'Ayr') },
      { code: (state) => (state.keys = ['-qty', 'parts.length']) },
      { code: (state) => state.keys.unshift('name | json') },
      ...edits,
    ],
  },

  'a predicate and a comparator': {
    template: `${list('S.rows | orderBy:H.isOther')} ${list(`S.rows | orderBy:'qty':false:H.falling`)}`,
    steps: [{ code: (state) => (state.selected = state.rows[2]) }, ...edits],
  },

  'nested lists': {
    template: list(BY_NAME, `<i ng-repeat="part in r.parts | orderBy:'size'">{{ part.size }}</i>`),
    steps: [
      { code: (state) => (state.rows[0].parts[0].size = 0) },
      { code: (state) => state.rows[1].parts.push({ size: 1 }) },
      { later: (state) => (state.rows[2].parts = parts(6, 5)) },
      { code: (state) => (state.rows[2].parts[1].size = 7) },
    ],
  },

  'ng-options': {
    template: `<select ng-model="H.choice" ng-options="r.name for r in ${BY_NAME}"></select>
      <button ng-click="H.act('look', H.choice)"></button> ${list('S.rows')}`,
    actions: {
      look(state, row) {
        state.note = String(state.rows.findIndex((x) => x === row));
        row.qty = 6;
      },
    },
    steps: [{ choose: 'select', text: 'C' }, { click: 'button' }, ...edits],
  },

  aliases: {
    template: `${list(`${BY_NAME} as sorted`, '{{ sorted.length }} {{ sorted[0].qty }}')}
      <b ng-init="least = (S.rows | orderBy:'qty')[0]">{{ least.name }} {{ least === S.rows[1] }}</b>`,
    steps: [{ code: (state) => (state.rows[1].name = 'e') }, ...edits],
  },

  bindings: {
    template: `<row-list items="S.rows | orderBy:'id'"></row-list>
      <row-view ng-repeat="r in S.rows | orderBy:'-qty'" row="r"></row-view> ${list('S.rows')}`,
    steps: [{ click: 'row-list button' }, { click: 'row-view button', at: 4 }, ...edits],
  },

  'chains of filters': {
    template: `${list(`S.rows | filter:{ name: S.query } | orderBy:'-name' | limitTo:2`)}
      ${list(`${BY_NAME} | orderBy:'qty' | filter:{ qty: 2 }`)} <b>{{ (${BY_NAME})[0].qty }}</b>`,
    steps: [
      { code: (state) => (state.query = 'b') },
      { code: (state) => (state.query = '') },
      { code: (state) => (state.rows[2].qty = 4) },
      ...edits,
    ],
  },

  'the filter in code': {
    template: `${list('S.rows')} ${list('S.shown')}`,
    steps: [
      { code: (state, orderBy) => (orderBy(state.rows, 'name')[0].name = 'x') },
      { later: (state, orderBy) => orderBy(state.rows, '-due')[0].qty++ },
      { code: (state, orderBy) => (state.note = orderBy(state.rows, 'id')[0] === state.rows[0]) },
      { code: (state, orderBy) => (state.shown = orderBy(state.rows, state.keys)) },
      { code: (state) => (state.shown[0].qty = 3) },
      { code: (state, orderBy) => (state.rows = orderBy(state.rows, 'maker.city')) },
      { code: (state, orderBy) => (orderBy(state.rows, 'due'), state.rows.push(newRow('k'))) },
      ...edits,
    ],
  },

  'a decorator that accepts objects': {
    template: `${list(BY_NAME)} <i ng-repeat="text in S.rows[0].maker | orderBy">{{ text }}</i>`,
    decorate:
      (orderBy) =>
      (input, ...rest) =>
        orderBy(Array.isArray(input) ? input : Object.values(input ?? {}), ...rest),
    steps: [{ code: (state) => (state.rows[0].maker = { a: 'y', b: 'x' }) }, ...edits],
  },
};
