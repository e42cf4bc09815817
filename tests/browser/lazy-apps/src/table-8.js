import { loadCore } from 'orderby-wasm/lazy/tanstack-table-v8';
import { mount } from './mount.js';
import { Table } from './table-8-component.js';

mount(Table, loadCore);
