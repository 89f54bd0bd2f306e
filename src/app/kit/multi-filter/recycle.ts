export * from './virtual-rows/recycle';
