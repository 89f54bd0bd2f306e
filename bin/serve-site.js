import sirv from 'sirv';

const HASHED_NAME = /-[\w-]{8}\.(js|css|woff2)$/;

function setHeaders(response, path) {
  response.setHeader(
    'Cache-Control',
    HASHED_NAME.test(path) ? 'max-age=31536000, immutable' : 'no-cache',
  );
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // The rest of the policy is in index.html, but this rule counts only as a header.
  response.setHeader('Content-Security-Policy', "frame-ancestors 'none'");
}

/** A request handler for the built app in `folder`. */
export function serveSite(folder) {
  const serve = sirv(folder, { single: true, etag: true, gzip: true, brotli: true, setHeaders });
  return (request, response) =>
    serve(request, response, () => {
      // sirv takes any path with a dot for a missing file, but a movie's id may hold one.
      if (request.headers.accept?.includes('text/html')) {
        request.url = '/';
        serve(request, response);
      } else {
        response.writeHead(404).end('Not found');
      }
    });
}
