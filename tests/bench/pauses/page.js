import { sortAsync } from 'js-coroutines';
import { race } from './races.js';

window.race = (name, length) => race(name, length, sortAsync);
