export { type BindingTrace, BINDING_LOG, provideBindingTracer } from './binding-tracer';
export { decorate } from './decorate';
export { BindingWatcher, TracePipe } from './trace-pipe';
