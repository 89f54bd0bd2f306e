import { signal } from '@angular/core';

/**
 * Turns an object's properties into accessors backed by signals, so that plain assignment updates
 * whatever read them. It changes the object itself, and the plain objects within it.
 */
export function makeObservable<T extends object>(target: T): T {
  convert(target, new Set());
  return target;
}

function convert(target: object, seen: Set<object>): void {
  if (seen.has(target)) return;
  seen.add(target);
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(target))) {
    // An accessor has no `writable`, so getters and converted properties are both passed over.
    if (!property.enumerable || !property.writable) continue;
    convertNested(property.value, seen);
    if (property.configurable && !Array.isArray(target)) observe(target, key, property.value);
  }
}

/** A Date, a Map or an instance of someone else's class is a value, and is left as it is. */
function convertNested(value: unknown, seen: Set<object>): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) {
    convert(value, seen);
  }
}

function observe(target: object, key: string, initial: unknown): void {
  const value = signal(initial);
  Object.defineProperty(target, key, {
    enumerable: true,
    configurable: true,
    get: () => value(),
    set: (next: unknown) => {
      convertNested(next, new Set());
      value.set(next);
    },
  });
}
