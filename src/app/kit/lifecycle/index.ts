export { type Phase, type LifecycleStep, LifecycleLog } from './lifecycle-log';
export { LifecycleProbe } from './lifecycle-probe';
export { LoggedRepeat } from './logged-repeat';
