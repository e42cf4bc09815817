import angular from 'angular';
import { offerTemplate } from './angular-page.js';

offerTemplate(angular);
