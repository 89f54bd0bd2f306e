import { Component, computed, linkedSignal, signal } from '@angular/core';
import { bytesFromJson, bytesToJson } from '@kit/byte-arrays/byte-arrays';
import { StateView } from '../../widgets/state-view';
import { fromHex, toHex } from './hex';

type Outcome<T> = { value: T; error?: never } | { value?: never; error: string };

function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { error: String(error) };
  }
}

/** What other senders, careful and careless, might make of the same bytes. */
const MESSAGES: Record<string, (bytes: Uint8Array) => object> = {
  'As base64': (bytes) => ({ photo: bytesToJson(bytes) }),
  'As numbers': (bytes) => ({ photo: [...bytes] }),
  Missing: () => ({}),
  'Out of range': (bytes) => ({ photo: [...bytes, 256] }),
  Corrupt: (bytes) => ({ photo: `*${bytesToJson(bytes).slice(1)}` }),
  'Plain stringify': (bytes) => ({ photo: bytes }),
};

@Component({
  selector: 'app-byte-arrays-demo',
  imports: [StateView],
  templateUrl: './byte-arrays-demo.html',
  styles: `
    input[type='text'],
    textarea {
      font-family: var(--mono);
    }

    [role='radiogroup'] {
      gap: 1.25rem;
    }

    .columns {
      gap: 2rem;
    }
  `,
})
export class ByteArraysDemo {
  protected readonly messages = Object.keys(MESSAGES);
  protected readonly notation = signal<'hex' | 'text'>('hex');
  protected readonly typed = linkedSignal<string>(() =>
    this.notation() === 'hex' ? '03 10 FF FF' : 'Léon 🎬',
  );

  protected readonly sent = computed(() =>
    attempt(() =>
      this.notation() === 'hex' ? fromHex(this.typed()) : new TextEncoder().encode(this.typed()),
    ),
  );
  protected readonly written = computed(() =>
    JSON.stringify({ photo: bytesToJson(this.sent().value) }),
  );
  /** Follows what is sent, until the reader tampers with it. */
  protected readonly arriving = linkedSignal(() => this.written());

  protected readonly received = computed(() =>
    attempt(() => {
      const json = JSON.parse(this.arriving()) as { photo?: unknown } | null;
      return this.describe(bytesFromJson(json?.photo, 'photo'));
    }),
  );

  protected receive(message: string): void {
    this.arriving.set(JSON.stringify(MESSAGES[message](this.sent().value ?? new Uint8Array())));
  }

  private describe(bytes: Uint8Array | null): string {
    if (bytes === null) return 'null';
    const sent = this.sent().value;
    return [
      `Uint8Array(${bytes.length}) ${toHex(bytes)}`,
      ...(this.notation() === 'text' ? [`As text: ${new TextDecoder().decode(bytes)}`] : []),
      sent && toHex(sent) === toHex(bytes) ? 'The same as was sent.' : 'Not what was sent.',
    ].join('\n');
  }
}
