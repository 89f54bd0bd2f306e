export {
  type Converter,
  type Mismatch,
  HydrationError,
  mustBe,
  isRecord,
  showValue,
  asText,
  asNumber,
  asBoolean,
  nullable,
  checked,
  listOf,
  recordOf,
} from './converters';
export { type DataOf, type Converters, type ModelType, hydrate, asModel } from './hydrate';
export { type ModelWords, MODEL_WORDS, provideModelWords } from './model-words';
export { ModelTransformer } from './model-transformer';
