import { test as base, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Key, WebDriver, WebElement } from 'selenium-webdriver';
import { Engine, withBrowser } from './engines';

export { expect };

const PATIENCE = { timeout: 20_000 };

/** Runs in the page. WebDriver cannot search by accessible name, so this comes near enough. */
function findControl(name: string) {
  const plain = (text?: string | null) => text?.replace(/\s+/g, ' ').trim();
  const controls = document.querySelectorAll<HTMLInputElement>(
    ':is(main, dialog) :is(a, button, input, textarea)',
  );
  return [...controls].find((control) => {
    const label = (control.labels?.[0] ?? control).cloneNode(true) as Element;
    for (const aside of label.querySelectorAll('.hint, .count')) aside.remove();
    const text = plain(control.getAttribute('aria-label') ?? label.textContent);
    // WebDriver would give a file to a disabled input, as on a page that is not yet hydrated.
    return text === name && control.checkVisibility() && !control.matches(':disabled');
  });
}

/** Someone at the app, who knows its controls by their names. */
export class Visitor {
  constructor(
    readonly driver: WebDriver,
    readonly origin: string,
    readonly stopServer: () => Promise<unknown>,
  ) {}

  open(path: string) {
    return this.driver.get(this.origin + path);
  }

  reload() {
    return this.driver.navigate().refresh();
  }

  run<T, A extends unknown[]>(inPage: (...args: A) => T, ...args: A): Promise<Awaited<T>> {
    return this.driver.executeScript(inPage, ...args);
  }

  /** Waits until the elements that match hold this text. */
  sees(text: string | RegExp, selector = 'main', patience = PATIENCE) {
    const read = (selector: string) =>
      [...document.querySelectorAll<HTMLElement>(selector)]
        .map((element) => element.innerText.replace(/\s+/g, ' ').trim())
        .join('\n');
    return expect.poll(() => this.run(read, selector), patience).toMatch(text);
  }

  /** Tries until the control is there and takes the action. */
  with(name: string, action: (control: WebElement) => Promise<unknown>) {
    return expect(async () => {
      const control = await this.run(findControl, name);
      if (!control) throw new Error(`No control is named “${name}”.`);
      await this.run((element) => element.scrollIntoView({ block: 'center' }), control);
      await action(control);
    }).toPass(PATIENCE);
  }

  /** Tries again after a miss: a notice that arrives as the page opens can move the control. */
  press(name: string) {
    return this.with(name, async (control) => {
      await this.run((element) => {
        Object.assign(window, { isPressed: false });
        element.addEventListener('click', () => Object.assign(window, { isPressed: true }));
      }, control);
      await control.click();
      const isPressed = () => (window as { isPressed?: boolean }).isPressed;
      await expect.poll(() => this.run(isPressed), { timeout: 5000 }).toBe(true);
    });
  }

  fill(name: string, text: string) {
    return this.with(name, async (control) => {
      await control.click();
      await this.run((field) => field.select(), control);
      await control.sendKeys(text || Key.BACK_SPACE);
    });
  }

  choose(name: string, path: string) {
    return this.with(name, (control) => control.sendKeys(path));
  }

  async import(name: string, content: string) {
    const path = test.info().outputPath(name);
    writeFileSync(path, content);
    await this.open('/import');
    await this.choose('Choose files', path);
    await this.press('Import');
    await this.sees(/^Imported/m, '[role=status]');
  }

  /** The text of the file that a button hands over. WebDriver cannot reach a saved download. */
  async download(name: string): Promise<string> {
    await this.run(() => {
      const create = URL.createObjectURL;
      Object.assign(window, { downloaded: undefined });
      URL.createObjectURL = (file: Blob) => (
        Object.assign(window, { downloaded: file }),
        create(file)
      );
      HTMLAnchorElement.prototype.click = () => undefined;
    });
    const read = () => (window as { downloaded?: Blob }).downloaded?.text();
    await this.press(name);
    await expect.poll(() => this.run(read), PATIENCE).toBeTruthy();
    return (await this.run(read))!;
  }
}

export const test = base.extend<{ visitor: Visitor }, { engine: Engine; driver: WebDriver }>({
  engine: ['firefox', { scope: 'worker', option: true }],
  driver: [({ engine }, use) => withBrowser(engine, use), { scope: 'worker', timeout: 90_000 }],

  // A port of its own makes an origin of its own, with empty storage.
  visitor: async ({ driver }, use, testInfo) => {
    const server = spawn(process.execPath, ['bin/reelbook.js', '--port', '0']);
    const ended = once(server, 'exit');
    const stop = () => (server.kill(), ended);
    const [greeting] = await Promise.race([
      once(server.stdout, 'data'),
      once(server.stderr, 'data'),
    ]);
    const address = /http:\S+/.exec(String(greeting));
    if (!address) throw new Error(String(greeting));
    try {
      await use(new Visitor(driver, new URL(address[0]).origin, stop));
      if (testInfo.status !== 'passed') {
        writeFileSync(testInfo.outputPath('failure.png'), await driver.takeScreenshot(), 'base64');
      }
      // The app shows every error that nothing caught.
      const errors = await driver.executeScript(() =>
        [...document.querySelectorAll('app-toast-list .error')].map((toast) => toast.textContent),
      );
      expect(errors).toEqual([]);
      await driver.get('about:blank');
    } finally {
      await stop();
    }
  },
});
