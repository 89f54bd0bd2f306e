export * from './virtual-rows/virtual-rows';
