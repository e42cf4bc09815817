import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { printPages } from './print-pages.js';
import { Table } from './table-8-component.js';

printPages((data) => renderToString(createElement(Table, { data })));
