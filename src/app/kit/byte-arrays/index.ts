export { type ByteWords, ByteArrayError, bytesToJson, bytesFromJson } from './byte-arrays';
