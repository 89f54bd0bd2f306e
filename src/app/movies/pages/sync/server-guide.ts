import { Component, DOCUMENT, inject } from '@angular/core';

@Component({
  selector: 'app-server-guide',
  host: { class: 'stack' },
  template: `
    <h2>Setting up a server</h2>
    <p>
      Any WebDAV server will do, such as a NAS, Apache or rclone. Unless it also serves this page,
      it has to answer <code>OPTIONS</code> without a password, and add these CORS headers to every
      answer:
    </p>
    <pre>{{ headers }}</pre>
    <p>To try it on this computer, run this and connect to <code>http://127.0.0.1:8080</code>:</p>
    <pre>{{ command }}</pre>
    <p class="muted">
      A phone needs HTTPS on the server. Nextcloud sends no CORS headers, so it needs a proxy that
      adds them.
    </p>
  `,
  styles: `
    :host {
      padding-top: 2rem;
      border-top: 1px solid var(--line);
    }

    pre {
      margin: 0;
      padding: 0.75rem 1rem;
      border-radius: var(--radius);
      background: var(--sunken);
      font: 0.8125rem / 1.6 var(--mono);
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
  `,
})
export class ServerGuide {
  private readonly origin = inject(DOCUMENT).location.origin;

  protected readonly headers = [
    `Access-Control-Allow-Origin: ${this.origin}`,
    'Access-Control-Allow-Methods: GET, PUT, DELETE, MKCOL, MOVE, PROPFIND',
    'Access-Control-Allow-Headers: Authorization, Content-Type, Depth, Destination, Overwrite',
  ].join('\n');
  protected readonly command = `rclone serve webdav FOLDER --user NAME --pass SECRET --allow-origin ${this.origin}`;
}
