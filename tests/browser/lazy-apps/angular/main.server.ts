import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering } from '@angular/ssr';
import { Products } from './products';

export default (context: BootstrapContext) =>
  bootstrapApplication(Products, { providers: [provideServerRendering()] }, context);
