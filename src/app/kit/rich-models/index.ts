export {
  type Converter,
  HydrationError,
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
export { ModelTransformer } from './model-transformer';
