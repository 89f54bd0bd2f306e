export {
  type ReadProgress,
  type ReadOptions,
  CREATE_FILE_READER,
  AsyncFileReader,
} from './async-file-reader';
export { LatestRead } from './latest-read';
export { type ReaderWords, READER_WORDS, provideReaderWords } from './reader-words';
