import { expect, test } from '@playwright/test';
import { gatherFolders, packagesOf, readKitFile, SLUGS } from '../../schematics/kit-folders.js';

const IN_EVERY_APP = ['@angular/core', '@angular/common', '@angular/platform-browser', 'rxjs'];

test('each README names the siblings and packages that its folder imports', () => {
  for (const slug of SLUGS) {
    const needs = readKitFile(`${slug}/README.md`).split('## Needs')[1];
    expect(needs, slug).toBeDefined();
    const { slugs, files } = gatherFolders([slug], false);
    const packages = packagesOf(files).filter((name) => !IN_EVERY_APP.includes(name));
    if (packages.includes('lodash-es')) packages.push('@types/lodash-es');
    for (const name of [...slugs.slice(1), ...packages]) {
      expect.soft(needs, slug).toContain(`\`${name}\``);
    }
  }
});
