/// <reference path="../types/register-all.d.ts" preserve="true" />
import { AllMethods } from './methods/all.js';
import { install } from './methods/install.js';

install(AllMethods);
