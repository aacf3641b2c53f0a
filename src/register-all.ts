/// <reference path="../types/register-all.d.ts" preserve="true" />
import { FamilyMethods } from './family-methods.js';
import { install } from './install.js';
import { TrimMethods } from './trim-methods.js';

install(TrimMethods, FamilyMethods);
