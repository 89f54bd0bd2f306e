/** The part of saxen that we use. It ships no types. */
declare module 'saxen' {
  type Decode = (text: string) => string;
  type Place = () => { line: number };

  export class Parser {
    on(
      event: 'openTag',
      handle: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(event: 'closeTag', handle: () => void): this;
    on(event: 'text', handle: (text: string, decode: Decode) => void): this;
    on(event: 'cdata', handle: (text: string) => void): this;
    on(event: 'error', handle: (error: Error, place: Place) => void): this;
    parse(xml: string): void;
  }
}
