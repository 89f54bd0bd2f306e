export * from './url-params/url-params';
