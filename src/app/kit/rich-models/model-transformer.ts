import { inject, Service } from '@angular/core';
import { HydrationError, listOf } from './converters';
import { asModel, hydrate, ModelType } from './hydrate';
import { MODEL_WORDS } from './model-words';

/** Gives parsed JSON its behaviour back: an object becomes an instance, an array instances. */
@Service()
export class ModelTransformer {
  private readonly words = inject(MODEL_WORDS);

  /** Makes an instance of each item. Throws a `HydrationError` if one does not fit. */
  transform<T extends object>(json: readonly unknown[], Type: ModelType<T>): T[];
  /** Makes one instance. Throws a `HydrationError` if the JSON does not fit. */
  transform<T extends object>(json: unknown, Type: ModelType<T>): T;
  transform<T extends object>(json: unknown, Type: ModelType<T>): T | T[] {
    try {
      return Array.isArray(json) ? listOf(asModel(Type))(json) : hydrate(json, Type);
    } catch (error) {
      if (error instanceof HydrationError) error.message = this.words.doesNotFit(error);
      throw error;
    }
  }
}
