export { ByteArrayError, bytesToJson, bytesFromJson } from './byte-arrays';
