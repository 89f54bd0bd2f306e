export { makeObservable } from './make-observable';
