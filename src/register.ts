/// <reference path="../types/register.d.ts" preserve="true" />
import { install } from './methods/install.js';
import { TrimMethods } from './methods/trim.js';

install(TrimMethods);
