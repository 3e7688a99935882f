import type { Node } from '@babel/types';

/** Stands where the value of an expression cannot be known without running the file. */
export class Unknown {
  constructor(
    readonly node: Node,
    readonly importedFrom?: string,
  ) {}
}

/** A value that is only likely, such as the argument of an unfamiliar function. */
export class Assumed {
  constructor(
    readonly node: Node,
    readonly value: Value,
  ) {}
}

/** A spread or computed key that cannot be read is kept under its node. */
export type Fields = Map<string | Node, Value>;

export type Value =
  string | number | boolean | null | undefined | Unknown | Assumed | Value[] | Fields;

export const settled = (value: Value): Value =>
  value instanceof Assumed ? settled(value.value) : value;

export const isScalar = (value: Value): value is string | number =>
  typeof value === 'string' || typeof value === 'number';
