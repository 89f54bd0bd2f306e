const pretty = (json: string): string => JSON.stringify(JSON.parse(json), null, 2);

/** What a server might send, by name. */
export const PAYLOADS: Readonly<Record<string, string>> = {
  'A nested viewing': pretty(
    '{"title": "Alien", "length": 117, "watched": true, "viewings": [{"date": "2024-10-31"}]}',
  ),
  'Everything as text': pretty('{"title": "Alien", "length": "117", "watched": "false"}'),
  'Missing and null fields': pretty('{"title": "Blacksmith Scene", "length": 1, "tags": null}'),
  'A key named like a method': pretty('{"title": "Alien", "makeLonger": "no"}'),
  'A __proto__ key': pretty('{"title": "Alien", "__proto__": {"admin": true}}'),
  'A value out of bounds': pretty('{"title": "Alien", "viewings": [{"rating": 11}]}'),
};
