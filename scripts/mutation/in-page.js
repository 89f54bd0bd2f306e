// Runs in the test browser, between Jasmine and the specs. It can run them again and again.
/* global jasmine, location */
{
  /** What the switches in the mutated code read and write. */
  const stryker = /** @type {import('./runner.js').Switches} */ ({
    // A mutant in code that runs on loading must be on from the start.
    activeMutant: new URLSearchParams(location.search).get('mutant') ?? undefined,
  });
  /** @type {import('./runner.js').SpecResult[]} */
  let results = [];

  const page = location.pathname;
  const env = jasmine.getEnv();
  env.configure({ autoCleanClosures: false, random: false, failSpecWithNoExpectations: true });
  env.addReporter({
    specStarted: ({ id }) => void (stryker.currentTestId = `${page}#${id}`),
    specDone({ fullName: name, status, duration, failedExpectations }) {
      const id = String(stryker.currentTestId);
      stryker.currentTestId = undefined;
      if (status !== 'passed' && status !== 'failed') return;
      const failure = status === 'failed' ? (failedExpectations[0]?.message ?? status) : undefined;
      results.push({ id, name, timeSpentMs: duration ?? 0, failure });
    },
  });

  /** @type {import('./runner.js').RunSpecs} */
  const runSpecs = async ({ ids, mutant, hitLimit, specTimeout }) => {
    results = [];
    Object.assign(stryker, { activeMutant: mutant, hitLimit, hitCount: 0 });
    jasmine.DEFAULT_TIMEOUT_INTERVAL = specTimeout;
    env.configure({
      stopOnSpecFailure: !!mutant,
      specFilter: ({ id }) => ids?.includes(`${page}#${id}`) ?? true,
    });
    const { overallStatus, failedExpectations } = await env.execute();
    const failure = results.find((result) => result.failure)?.failure;
    return {
      results,
      failure:
        overallStatus === 'failed'
          ? (failure ?? failedExpectations[0]?.message ?? 'A suite failed.')
          : undefined,
      coverage: ids || mutant ? undefined : stryker.mutantCoverage,
    };
  };
  Object.assign(globalThis, { __stryker__: stryker, runSpecs });
}
