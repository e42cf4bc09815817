import { angular } from '@angular-wave/angular.ts';
import { offerTemplate } from './angular-page.js';

offerTemplate(angular);
