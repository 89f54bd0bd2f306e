import { TestBed } from '@angular/core/testing';
import { deleteDB } from 'idb';
import { INDEXED_DB } from '@platform/browser-storage';
import { renderDemo } from '../../demo.testing';
import { DEMO_DATABASE, STORE_NAMES } from './demo-stores';
import { ListAndStoreDemo } from './list-and-store-demo';

const LOG = 'Store calls and list events';
const FILMS = 'Films in memory';

describe('ListAndStoreDemo', () => {
  afterEach(() => {
    TestBed.resetTestingModule();
    return deleteDB(DEMO_DATABASE);
  });

  for (const store of STORE_NAMES) {
    describe(`with the store "${store}"`, () => {
      async function open() {
        const demo = await renderDemo(ListAndStoreDemo);
        await demo.shows('loaded Alien', LOG);
        await demo.fill('Store', store);
        while (demo.text(LOG).split('loaded Alien').length < 3) await demo.render();
        return demo;
      }

      it('adds and changes through the best method that the store has', async () => {
        const demo = await open();
        await demo.fill('New film', 'Heat');
        await demo.press('Add');
        await demo.shows('Heat', FILMS);
        await demo.press('Dune');
        await demo.shows('changed Dune', LOG);
        expect(demo.labelled('Dune').checked).toBeTrue();
        expect(demo.text(LOG)).toContain(
          store === 'Four methods only' ? 'store.saveAll()' : 'store.update()',
        );
      });

      it('shows no change that the store refused', async () => {
        const demo = await open();
        await demo.fill('Writes', 'Fail');
        await demo.press('Remove Alien');
        await demo.press('Dune');
        await demo.shows('failed: The disk is full.', LOG);
        expect(demo.text(FILMS)).toContain('Alien');
        expect(demo.labelled('Dune').checked).toBeFalse();
      });

      it('pages through a range, across a removal', async () => {
        const demo = await open();
        await demo.press('Run query');
        await demo.shows('1. [Brazil, Casablanca] token "Casablanca"');
        await demo.press('Remove Brazil');
        await demo.press('Next page');
        await demo.shows('2. [Dune, Fargo]');
        await demo.press('Next page');
        await demo.shows('3. [Gilda] the end');
      });
    });
  }

  it('says so where there is no IndexedDB', async () => {
    const demo = await renderDemo(ListAndStoreDemo, [{ provide: INDEXED_DB, useValue: null }]);
    await demo.fill('Store', 'IndexedDB');
    await demo.shows('failed: This browser has no IndexedDB.', LOG);
  });
});
