/** The Content-Security-Policy. The build writes it into the page, and the server sends it too, which binds workers. */
export const POLICY = [
  "default-src 'none'",
  // The C# parser is WebAssembly. This lets it be compiled, and does not allow eval.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  // Monaco writes style elements and attributes, and takes no nonce.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
