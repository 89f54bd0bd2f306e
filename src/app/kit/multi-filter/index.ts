export * from './column-index/index';
export * from './text/index';
export * from './url-params/index';
export * from './virtual-rows/index';
