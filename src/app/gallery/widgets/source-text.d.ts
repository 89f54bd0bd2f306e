// `import text from './file.ts?source' with { loader: 'text' }` gives a file as it is written.
// The bundler ignores the suffix. It keeps TypeScript from compiling the file, specs included.
declare module '*?source' {
  const text: string;
  export default text;
}
