/// <reference path="../types/register-all.d.ts" preserve="true" />
import { FamilyMethods } from './methods/family.js';
import { install } from './methods/install.js';
import { TrimMethods } from './methods/trim.js';

install(TrimMethods, FamilyMethods);
