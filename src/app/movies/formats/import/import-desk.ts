import { MovieRecord } from '../../domain/movie';
import { ChosenFile, Part, unpack } from '../decoding/unpack';
import { Problem } from './findings';
import { ImportOptions } from './import-plan';
import { MOVIES_PER_MESSAGE, Reply, Request } from './messages';
import { planImport } from './plan-import';
import { writeProblemReport } from './problem-report';

/** The worker's side of an import. It keeps the files, so a changed choice needs no new read. */
export class ImportDesk {
  private library: MovieRecord[] = [];
  private files: ChosenFile[] = [];
  private parts?: Promise<Part[]>;
  private problems: readonly Problem[] = [];

  constructor(private readonly reply: (reply: Reply) => void) {}

  handle(request: Request): void {
    switch (request.type) {
      case 'library':
        if (request.isFirst) this.library = [];
        this.library.push(...(JSON.parse(request.json) as MovieRecord[]));
        break;
      case 'files':
        this.files = request.files;
        this.parts = undefined;
        break;
      case 'plan':
        this.plan(request.ticket, request.options).catch((error: Error) =>
          this.reply({ ticket: request.ticket, type: 'refused', message: error.message }),
        );
        break;
      case 'report': {
        const csv = new Blob([writeProblemReport(this.problems)], { type: 'text/csv' });
        this.reply({ ticket: request.ticket, type: 'report', csv });
      }
    }
  }

  private async plan(ticket: number, options: ImportOptions): Promise<void> {
    const parts = await (this.parts ??= unpack(this.files));
    const { preview, put, remove, posters, problems } = planImport(
      parts,
      this.library,
      options,
      (rows) => this.reply({ ticket, type: 'progress', rows }),
    );
    this.problems = problems;
    this.reply({ ticket, type: 'preview', preview });
    for (let start = 0; start < put.length; start += MOVIES_PER_MESSAGE) {
      const json = JSON.stringify(put.slice(start, start + MOVIES_PER_MESSAGE));
      this.reply({ ticket, type: 'movies', json });
    }
    this.reply({ ticket, type: 'planned', remove, posters });
  }
}
