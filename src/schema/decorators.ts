// type-graphql's decorators, with the description made obligatory.
import 'reflect-metadata';
import { Arg, Field, getMetadataStorage, InputType, ObjectType, registerEnumType, type ClassType } from 'type-graphql';

export type TypeThunk = NonNullable<Parameters<typeof Arg>[1]> & (() => unknown);

/** Plain fields are read straight off the row, with no resolver in between. */
export function Output(
  name: string,
  description: string,
  ...interfaces: (abstract new () => object)[]
): ClassDecorator {
  // GraphQL has a type name the interfaces of its interfaces too.
  const inherited = getMetadataStorage()
    .interfaceTypes.filter(({ target }) => interfaces.some((each) => each === target))
    .flatMap(({ interfaceClasses }) => interfaceClasses ?? []);
  return ObjectType(name, { description, simpleResolvers: true, implements: [...interfaces, ...inherited] });
}

export function Input(name: string, description: string): ClassDecorator {
  return InputType(name, { description });
}

export function NonNull(type: TypeThunk, description: string): PropertyDecorator & MethodDecorator {
  return Field(type, { description });
}

export function Nullable(type: TypeThunk, description: string): PropertyDecorator & MethodDecorator {
  return Field(type, { description, nullable: true });
}

export function NonNullArg(name: string, type: TypeThunk, description: string): ParameterDecorator {
  return Arg(name, type, { description }) as ParameterDecorator;
}

/** Defaults live in the services: a `defaultValue` would make the argument non-null. */
export function NullableArg(name: string, type: TypeThunk, description: string): ParameterDecorator {
  return Arg(name, type, { description, nullable: true }) as ParameterDecorator;
}

/** A mutation's one argument. */
export function InputArg(type: () => ClassType): ParameterDecorator {
  return NonNullArg('input', type, 'What to do.');
}

/** Registers an enum from each value's description. Name the values' type, so that none can be left out. */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, string> {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}

/** A released field stays for ever, and this says what to use in its place. */
export function Deprecated(
  type: TypeThunk,
  description: string,
  deprecationReason: string,
): PropertyDecorator & MethodDecorator {
  return Field(type, { description, deprecationReason });
}
