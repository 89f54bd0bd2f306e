import {
  asBoolean,
  asNumber,
  asText,
  Converter,
  HydrationError,
  isRecord,
  mustBe,
} from './converters';

/** The fields of a model, without its methods. */
export type DataOf<T> = {
  [K in keyof T as T[K] extends (...args: never[]) => unknown ? never : K]: T[K];
};

/** How each field is read from JSON. A field that is left out is read as the type of its default. */
export type Converters<T> = { readonly [K in keyof T]?: Converter<T[K]> };

/** A class that can be hydrated. */
export interface ModelType<T> {
  /** Gives every field its default. */
  new (): T;
  /** For the fields whose default does not tell their type. */
  readonly converters?: Converters<T>;
}

type Fields = Record<string, unknown>;

const BY_TYPE: Partial<Record<string, Converter<unknown>>> = {
  boolean: asBoolean,
  number: asNumber,
  string: asText,
};
const plans = new WeakMap<object, Map<string, Converter<unknown>>>();

/** Only what a new instance owns is a field, so JSON cannot reach methods, getters or the prototype. */
function planOf<T extends object>(Type: ModelType<T>): Map<string, Converter<unknown>> {
  let plan = plans.get(Type);
  if (!plan) {
    plan = new Map();
    for (const [name, initial] of Object.entries(new Type())) {
      if (typeof initial === 'function') continue;
      plan.set(
        name,
        Type.converters?.[name as keyof T] ?? BY_TYPE[typeof initial] ?? ((value) => value),
      );
    }
    plans.set(Type, plan);
  }
  return plan;
}

/** Makes an instance of `Type` from parsed JSON. An instance is returned as it is. */
export function hydrate<T extends object>(json: unknown, Type: ModelType<T>): T {
  if (json instanceof Type) return json;
  if (!isRecord(json)) throw mustBe('an object', json);

  const plan = planOf(Type);
  const model = new Type();
  for (const name in json) {
    const convert = plan.get(name);
    const value = json[name];
    if (!convert || value === undefined) continue;
    try {
      (model as Fields)[name] = convert(value);
    } catch (error) {
      // A null in a field that cannot hold one means "missing", so the default stays.
      if (value !== null) throw HydrationError.at(name, error);
    }
  }
  return model;
}

/** Converts a nested object to an instance of `Type`. */
export function asModel<T extends object>(Type: ModelType<T>): Converter<T> {
  return (value) => hydrate(value, Type);
}
