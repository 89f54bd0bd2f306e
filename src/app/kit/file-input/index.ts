export { DropZone } from './drop-zone';
export { FileInput } from './file-input';
export { FileReceiver } from './file-receiver';
export { type FileRefusal, type FileRules, formatBytes, checkFiles } from './file-rules';
