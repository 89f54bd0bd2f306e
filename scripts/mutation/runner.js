// Runs the kit's specs for Stryker. Its Karma plugin would load Angular anew for each mutant, and
// build anew after each that hangs. This keeps a folder's page open, and only flips the switch.
import { chromium } from '@playwright/test';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { once } from 'node:events';
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { ensureChrome, QUIET_FLAGS } from '../chrome.js';

/**
 * @import { MutantCoverage } from '@stryker-mutator/api/core'
 * @import { DryRunResult, MutantRunOptions, MutantRunResult } from '@stryker-mutator/api/test-runner'
 * @typedef {{ activeMutant?: string, currentTestId?: string, mutantCoverage?: MutantCoverage }} Switches
 * @typedef {{ id: string, name: string, timeSpentMs: number, failure?: string }} SpecResult
 * @typedef {{ ids?: string[], mutant?: string, hitLimit?: number, specTimeout: number }} Request
 * @typedef {{ results: SpecResult[], failure?: string, coverage?: MutantCoverage }} Outcome
 * @typedef {(request: Request) => Promise<Outcome>} RunSpecs
 */

const PATIENT_MS = 20_000;
/** Many mutants leave a spec waiting for ever. One that was merely slow gets a second, patient run. */
const HASTY_MS = 1_500;
const QUICK_SPEC_MS = 100;
const TIMES_FILE = 'spec-times.json';

/** A mutant's loop never ends, so not even Jasmine's timer runs. */
class Hang extends Error {}

class KitSpecs {
  server = createServer(sirv('pages', { maxAge: 3600 }));
  /** @type {import('@playwright/test').BrowserContext | undefined} */
  context;
  /** @type {import('@playwright/test').Page | undefined} */
  tab;
  /** The page that is open, while it can be trusted. */
  shown = '';
  /** @type {Map<string, number>} How long each spec took without a mutant. It outlasts a restart. */
  times = new Map(existsSync(TIMES_FILE) ? JSON.parse(readFileSync(TIMES_FILE, 'utf8')) : []);
  /** @type {string[]} */
  lastKillers = [];

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const { port } = /** @type {import('node:net').AddressInfo} */ (this.server.address());
    const browser = await chromium.launch({ executablePath: ensureChrome(), args: QUIET_FLAGS });
    const viewport = { width: 1280, height: 900 };
    this.context = await browser.newContext({ baseURL: `http://127.0.0.1:${port}`, viewport });
    this.tab = await this.context.newPage();
  }

  /** @returns {Promise<DryRunResult>} */
  async dryRun() {
    const tests = [];
    const mutantCoverage = { static: {}, perTest: {} };
    for (const file of globSync('*.html', { cwd: 'pages' })) {
      const { results, failure, coverage } = await this.run(`/${file}`, {
        specTimeout: PATIENT_MS,
      });
      if (failure) {
        const spec = results.find((result) => result.failure)?.name ?? file;
        return { status: DryRunStatus.Error, errorMessage: `${spec}: ${failure}` };
      }
      tests.push(...results);
      for (const { id, timeSpentMs } of results) this.times.set(id, timeSpentMs);
      Object.assign(mutantCoverage.static, coverage?.static);
      Object.assign(mutantCoverage.perTest, coverage?.perTest);
    }
    writeFileSync(TIMES_FILE, JSON.stringify([...this.times]));
    return {
      status: DryRunStatus.Complete,
      tests: tests.map((test) => ({ ...test, status: TestStatus.Success })),
      mutantCoverage,
    };
  }

  /**
   * @param {MutantRunOptions} options
   * @returns {Promise<MutantRunResult>}
   */
  async mutantRun(options) {
    try {
      return await this.tryToKill(options);
    } catch (error) {
      if (!(error instanceof Hang)) throw error;
      await this.tab?.close();
      this.tab = await this.context?.newPage();
      this.shown = '';
      return { status: MutantRunStatus.Timeout };
    }
  }

  /**
   * @param {MutantRunOptions} options
   * @returns {Promise<MutantRunResult>}
   */
  async tryToKill({ activeMutant, testFilter, hitLimit, mutantActivation }) {
    const page = `/${/.*[\\/]kit[\\/]([^\\/]+)/.exec(activeMutant.fileName)?.[1]}.html`;
    const url = mutantActivation === 'static' ? `${page}?mutant=${activeMutant.id}` : page;
    const covering = testFilter ?? [...this.times.keys()].filter((id) => id.startsWith(page));
    let nrOfTests = 0;
    for (const ids of this.likeliestFirst(covering)) {
      const slowest = Math.max(...ids.map((id) => this.times.get(id) ?? 0));
      const specTimeout = HASTY_MS + 3 * slowest;
      const outcome = await this.judge(url, {
        ids,
        mutant: activeMutant.id,
        hitLimit,
        specTimeout,
      });
      nrOfTests += outcome.results.length;
      if (!outcome.failure) continue;
      const killedBy = (this.lastKillers = failedIn(outcome));
      return {
        status: MutantRunStatus.Killed,
        failureMessage: outcome.failure,
        killedBy,
        nrOfTests,
      };
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  async dispose() {
    await this.context?.browser()?.close();
    this.server.close();
  }

  /**
   * The spec that killed the last mutant often kills its neighbour. Slow specs come last.
   * @param {string[]} ids
   */
  likeliestFirst(ids) {
    /** @type {string[][]} */
    const batches = [[], [], []];
    for (const id of ids) {
      const isQuick = (this.times.get(id) ?? 0) < QUICK_SPEC_MS;
      batches[this.lastKillers.includes(id) ? 0 : isQuick ? 1 : 2].push(id);
    }
    return batches.filter((batch) => batch.length);
  }

  /**
   * A busy machine, or what an earlier mutant left on the page, can fail a spec too. So the spec
   * must pass without the mutant, or else fail again on a new page and without haste.
   * @param {string} url
   * @param {Request} request
   */
  async judge(url, request) {
    const outcome = await this.run(url, request);
    if (!outcome.failure) return outcome;
    const isLate = outcome.failure.includes('Timeout');
    if (url.includes('?')) {
      // This mutant has a new page to itself, on which it cannot be switched off.
      if (!isLate) return outcome;
    } else {
      const failed = failedIn(outcome);
      const specTimeout = isLate ? request.specTimeout / 2 : PATIENT_MS;
      const control = await this.run(url, {
        ids: failed.length ? failed : request.ids,
        specTimeout,
      });
      if (!control.failure) return outcome;
    }
    this.shown = '';
    const again = await this.run(url, { ...request, specTimeout: PATIENT_MS });
    this.shown = '';
    return again;
  }

  /**
   * @param {string} url
   * @param {Request} request
   * @returns {Promise<Outcome>}
   */
  async run(url, request) {
    if (!this.tab) throw new Error('The browser has not started.');
    if (this.shown !== url) await this.tab.goto(url, { timeout: 0 });
    this.shown = url;
    const outcome = this.tab.evaluate((sent) => Reflect.get(globalThis, 'runSpecs')(sent), request);
    if (!request.mutant) return outcome;
    const usual = (request.ids ?? []).reduce((sum, id) => sum + (this.times.get(id) ?? 0), 0);
    const limit = AbortSignal.timeout(Math.ceil(2 * request.specTimeout + 3 * usual));
    return Promise.race([outcome, once(limit, 'abort').then(() => Promise.reject(new Hang()))]);
  }
}

/** @param {Outcome} outcome */
function failedIn({ results }) {
  return results.filter(({ failure }) => failure).map(({ id }) => id);
}

export const strykerPlugins = [
  declareFactoryPlugin(PluginKind.TestRunner, 'kit-specs', () => new KitSpecs()),
];
