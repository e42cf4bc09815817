// The places where an app keeps its state. `define` adds one to the module and returns the page.
// `H` in a template is the object that has the app's methods, and `S` is the state.

const inController = (template) =>
  `<div ng-controller="Main as vm">${template.replace(/\bS\./g, 'vm.store.').replace(/\bH\./g, 'vm.')}</div>`;

const injected = (equip) => [
  'store',
  class {
    constructor(store) {
      this.store = store;
      equip(this, (holder) => holder.store);
    }
  },
];

export const HOLDERS = {
  scope(app, template, makeState, equip) {
    const controller = function ($scope) {
      Object.assign($scope, makeState());
      equip($scope, () => $scope);
    };
    app.controller('Main', ['$scope', controller]);
    return `<div ng-controller="Main">${template.replace(/\b[SH]\./g, '')}</div>`;
  },

  controller(app, template, makeState, equip) {
    app.controller('Main', function () {
      Object.assign(this, makeState());
      equip(this, (holder) => holder);
    });
    return `<div ng-controller="Main as vm">${template.replace(/\b[SH]\./g, 'vm.')}</div>`;
  },

  component(app, template, makeState, equip) {
    app.component('mainView', {
      template: template.replace(/\b[SH]\./g, '$$ctrl.'),
      controller: class {
        $onInit() {
          Object.assign(this, makeState());
          equip(this, (holder) => holder);
        }
      },
    });
    return '<main-view></main-view>';
  },

  service(app, template, makeState, equip) {
    app.factory('store', makeState).controller('Main', injected(equip));
    return inController(template);
  },

  model(app, template, makeState, equip) {
    app.model('store', makeState).controller('Main', injected(equip));
    return inController(template);
  },
};
