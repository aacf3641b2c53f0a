import type { Pattern } from '../../../types/results.js';
import { isRegExp } from '../../patterns/regexp/recognise.js';
import { charEdge } from './char.js';
import type { Edge } from './edge.js';
import { listEdge } from './list.js';
import { regExpEdge } from './regexp.js';

export function edgeOf(pattern: Pattern, maxLength?: number): Edge {
  if (typeof pattern === 'string') return listEdge([pattern]);
  if (typeof pattern === 'function') return charEdge(pattern);
  return isRegExp(pattern) ? regExpEdge(pattern, maxLength) : listEdge(pattern);
}
