import { fold } from './fold';

describe('fold', () => {
  for (const [text, folded] of [
    ['LÉON', 'leon'],
    ['Le\u0301on', 'leon'],
    ['Łódź, Tromsø, Straße', 'lodz, tromso, strasse'],
    ['İzmir', 'izmir'],
    ['Ocean’s “11”', 'ocean\'s "11"'],
    ['ΟΔΌΣ οδός', 'οδοσ οδοσ'],
    ['Ёлки', 'елки'],
    ['Ｍ³ 七人', 'm3 七人'],
  ]) {
    it(`reads ${text} as ${folded}`, () => expect(fold(text)).toBe(folded));
  }
});
