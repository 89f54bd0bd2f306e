export { UrlParams } from './url-params';
