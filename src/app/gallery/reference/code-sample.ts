import { Component, computed, input } from '@angular/core';
import { SourceCode } from '../widgets/source-code';
import { CopyButton } from './copy-button';

const FILE_COMMENT = /^(?:\/\/|\/\*|<!--) *(\S+\.\w+) *(?:\*\/|-->)?\r?\n/;
const LANGUAGES: Partial<Record<string, string>> = { ts: 'TypeScript', html: 'HTML', css: 'CSS' };

/** Code to copy. A first line that is a comment naming the file becomes its caption. */
@Component({
  selector: 'app-code-sample',
  imports: [CopyButton, SourceCode],
  template: `
    <div>
      <code>{{ caption() }}</code>
      <app-copy-button [text]="code()" [what]="caption()" />
    </div>
    <app-source-code [label]="caption()" [text]="code()" [extension]="language()" />
  `,
  styles: `
    :host {
      display: block;
      border: 1px solid var(--line);
      border-radius: var(--radius-large);
      background: var(--surface);
      overflow: hidden;
    }
    div {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 0.75rem;
      padding: 0.375rem 0.5rem 0.375rem 1rem;
      background: var(--sunken);
      color: var(--muted);
      overflow-wrap: anywhere;
    }
  `,
})
export class CodeSample {
  readonly text = input.required<string>();
  readonly language = input.required<string>();

  protected readonly code = computed(() => this.text().replace(FILE_COMMENT, ''));
  protected readonly caption = computed(
    () => FILE_COMMENT.exec(this.text())?.[1] ?? LANGUAGES[this.language()] ?? 'Code',
  );
}
