import { PatternError, patternShape } from '../decision/pattern.js';

export interface ApiCall {
  readonly method: string;
  readonly pattern: string;
}

export const HTTP_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'];

/** Equal for two rules that differ only in the names and spelling of their path variables. */
export function shapeOf({ method, pattern }: ApiCall): string {
  try {
    return `${method} ${patternShape(pattern)}`;
  } catch (error) {
    if (error instanceof PatternError) return `${method} ${pattern}`;
    throw error;
  }
}
