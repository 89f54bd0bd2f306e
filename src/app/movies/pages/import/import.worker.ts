import { ImportDesk } from '../../formats/import/import-desk';
import { Request } from '../../formats/import/messages';

const desk = new ImportDesk((reply) => postMessage(reply));
addEventListener('message', ({ data }: MessageEvent<Request>) => desk.handle(data));
