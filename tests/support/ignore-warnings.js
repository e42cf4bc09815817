// For suites whose values draw warnings on purpose. tests/sort/silent-keys.test.js checks those.

import { jest } from '@jest/globals';

jest.spyOn(console, 'warn').mockImplementation(() => undefined);
