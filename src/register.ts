/// <reference path="../types/register.d.ts" preserve="true" />
import { install } from './install.js';
import { TrimMethods } from './trim-methods.js';

install(TrimMethods);
