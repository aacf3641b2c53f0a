export type { Pattern, TrimPrefix, TrimSuffix } from '../types/results.js';
export { trimPrefix, trimSuffix } from './trim.js';
