export { SlowWorker } from './slow-worker';
export { type Span, Timeline } from './timeline';
