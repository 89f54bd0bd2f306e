import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'byte-arrays',
  problem:
    'JSON has no type for bytes: `JSON.stringify` gives a `Uint8Array` a key for every byte, and on the way back 256 becomes 0 without a word. Two small functions write one compact form, read both usual ones, and name the field when the data is wrong.',
  tryThis: [
    {
      action: 'Switch to text, and type an accent or an emoji.',
      outcome: 'It is encoded to bytes first, so it survives. `btoa` alone throws on an emoji.',
    },
    {
      action: 'Receive “As numbers”.',
      outcome: 'The same bytes arrive, from a longer message.',
    },
    {
      action: 'Receive “Out of range”, then “Corrupt”.',
      outcome: 'Each is an error that names `photo`. No byte is changed to make it fit.',
    },
    {
      action: 'Receive “Missing”, then send no bytes at all.',
      outcome: 'A missing field is `null`. An empty array is still an array.',
    },
  ],
  whenNot:
    'Do not put large files in JSON. Base64 adds a third to their size, and both ends must hold the whole message in memory. Upload a `Blob` or `FormData`, and let the JSON carry its address.',
  thenAndNow: [
    {
      before: 'A `byte[]` property, filled by the server’s model binder',
      now: '`bytesFromJson(json.photo, "photo")`',
      difference:
        'A binder that failed left the property null, and the cause in its model state. Here bad data throws, so null only ever means missing.',
    },
    {
      oldNames: ['$http.post'],
      before: '`$http.post(url, { photo: [3, 16] })`',
      now: '`http.post(url, { photo: bytesToJson(bytes) })`',
      difference:
        'A list of numbers takes up to four characters a byte, and base64 four for every three. Old clients that send numbers are still understood.',
    },
    {
      before: '`btoa` of `String.fromCharCode.apply`',
      now: '`bytesToJson(bytes)`',
      difference:
        'The one-liner passes every byte as an argument, and overflows the stack on a photograph. This goes a slice at a time.',
    },
  ],
  usedIn: {
    text: 'A backup is one JSON document with the posters inside it. A damaged poster is reported by name, and its movie is still restored.',
    link: '/export',
    label: 'Make a backup',
  },
  articles: [{ title: 'Byte Arrays and ASP.NET Core Web APIs', date: '2018-02-22' }],
};
