import { bootstrapApplication } from '@angular/platform-browser';
import { loadCore } from 'orderby-wasm/lazy/angular-material';
import { Products } from './products';

void bootstrapApplication(Products).then((application) => {
  function show(count: number) {
    (application.components[0].instance as Products).show(count);
    application.tick();
  }
  Object.assign(window, { app: { loadCore, show } });
});
