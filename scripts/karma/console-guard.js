// Runs in the test browser, before the specs. A spec that expects a warning spies on the console.
/* global beforeEach, afterEach, afterAll, fail */
{
  /** @type {string[]} */
  const complaints = [];
  let isInSpec = false;

  for (const level of /** @type {const} */ (['warn', 'error'])) {
    console[level] = (...parts) => {
      const complaint = `Unexpected console.${level}: ${parts.map(String).join(' ')}`;
      if (isInSpec) fail(complaint);
      else complaints.push(complaint);
    };
  }

  // Angular says this for every application that a spec starts.
  const { log } = console;
  console.log = (...parts) => {
    if (parts[0] !== 'Angular is running in development mode.') log(...parts);
  };

  beforeEach(() => {
    isInSpec = true;
  });
  afterEach(() => {
    isInSpec = false;
  });
  // What was said while the files loaded, or between specs, fails the run.
  afterAll(() => complaints.forEach((complaint) => fail(complaint)));
}
