export * from './virtual-rows/virtual-row';
