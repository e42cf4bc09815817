import { loadCore } from 'orderby-wasm/lazy/tanstack-table';
import { mount } from './mount.js';
import { Table } from './table-9-component.js';

mount(Table, loadCore);
