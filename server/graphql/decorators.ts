import { Arg, Field } from 'type-graphql';

/** Shorthands that make a description hard to forget. Types are always explicit: no metadata is emitted. */

type TypeOf = NonNullable<Parameters<typeof Arg>[1]>;
type Decorator = PropertyDecorator & MethodDecorator;

export const NonNull = (type: TypeOf, description: string): Decorator =>
  Field(type, { description });

export const Nullable = (type: TypeOf, description: string, defaultValue?: unknown): Decorator =>
  Field(type, { description, nullable: true, defaultValue });

export const Input = (type: TypeOf): ParameterDecorator =>
  Arg('input', type, { description: 'What is asked for.' }) as ParameterDecorator;

export const Text = (name: string, description: string): ParameterDecorator =>
  Arg(name, () => String, { description }) as ParameterDecorator;
