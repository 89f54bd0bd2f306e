import { TestBed } from '@angular/core/testing';
import { LOCAL_STORAGE } from './browser-storage';
import { Preferences } from './preferences';

describe('Preferences', () => {
  function create(storage: Partial<Storage> | null = sessionStorage) {
    TestBed.configureTestingModule({ providers: [{ provide: LOCAL_STORAGE, useValue: storage }] });
    return TestBed.inject(Preferences);
  }

  afterEach(() => sessionStorage.clear());

  it('stores a value at once, and shares one signal for each key', () => {
    const preferences = create();
    preferences.get('count', 1).update((count) => count + 1);
    expect(sessionStorage.getItem('reelbook.count')).toBe('2');
    expect(preferences.get('count', 1)()).toBe(2);
  });

  it('falls back from a value that is damaged or of another type', () => {
    sessionStorage.setItem('reelbook.theme', '{broken');
    sessionStorage.setItem('reelbook.filters', '{}');
    const preferences = create();
    expect(preferences.get('theme', 'system')()).toBe('system');
    expect(preferences.get('filters', [])()).toEqual([]);
  });

  it('follows another tab', () => {
    const theme = create().get('theme', 'system');
    sessionStorage.setItem('reelbook.theme', '"dark"');
    dispatchEvent(new StorageEvent('storage', { key: 'reelbook.theme' }));
    expect(theme()).toBe('dark');
  });

  const full = { getItem: () => null, setItem: () => JSON.parse('throws') };
  for (const [state, storage] of Object.entries({ missing: null, full })) {
    it(`keeps a value for the visit when storage is ${state}`, () => {
      const theme = create(storage).get('theme', 'system');
      theme.set('dark');
      expect(theme()).toBe('dark');
    });
  }
});
