export { DropZone } from './drop-zone';
export { FileInput } from './file-input';
export type { FileKind } from './file-kinds';
export { FileReceiver } from './file-receiver';
export { type FileRefusal, type FileRules, checkFiles } from './file-rules';
export { type FileWords, FILE_WORDS, formatBytes, provideFileWords } from './file-words';
export type { FileRefusedError } from './form-bridges';
