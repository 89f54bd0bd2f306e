/** `url` if it is a path on this origin, and otherwise `fallback`. */
export function safeReturnUrl(url: unknown, fallback = '/'): string {
  // Browsers read a backslash as a slash and skip tabs and line ends, so "/\t/host" is "//host".
  return typeof url === 'string' && /^\/(?![/\\])[^\t\n\r]*$/.test(url) ? url : fallback;
}
