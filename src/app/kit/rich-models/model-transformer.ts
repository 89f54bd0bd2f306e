import { Service } from '@angular/core';
import { listOf } from './converters';
import { asModel, hydrate, ModelType } from './hydrate';

/** Gives parsed JSON its behaviour back: an object becomes an instance, an array instances. */
@Service()
export class ModelTransformer {
  transform<T extends object>(json: readonly unknown[], Type: ModelType<T>): T[];
  transform<T extends object>(json: unknown, Type: ModelType<T>): T;
  transform<T extends object>(json: unknown, Type: ModelType<T>): T | T[] {
    return Array.isArray(json) ? listOf(asModel(Type))(json) : hydrate(json, Type);
  }
}
