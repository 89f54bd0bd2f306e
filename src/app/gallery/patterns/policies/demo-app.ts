import { Component, inject, input } from '@angular/core';
import { Router, RouterLink, RouterOutlet, Routes } from '@angular/router';
import { Allowed } from '@kit/policies/allowed';
import { protectFolder, returnWhenAllowed } from '@kit/policies/policy-guards';
import { safeReturnUrl } from '@kit/policies/return-url';

@Component({
  selector: 'app-policies-any',
  host: { class: 'stack' },
  template: '<h3>You are in</h3><p>This is <code>{{ url() }}</code></p>',
})
class AnyPage {
  private readonly router = inject(Router);

  protected url(): string {
    return String(this.router.lastSuccessfulNavigation()?.finalUrl);
  }
}

@Component({
  selector: 'app-policies-challenge',
  host: { class: 'stack' },
  template: `
    <h3>Sign in</h3>
    <p>
      That needs the policy <code>{{ policy() }}</code>. Sign in as someone who meets it, and you go
      on to <code>{{ returnUrl() }}</code>
    </p>
  `,
})
class ChallengePage {
  readonly policy = input.required<string>();
  readonly returnUrl = input.required({ transform: (url: unknown) => safeReturnUrl(url) });
}

export const routes: Routes = [
  { path: 'sign-in', canMatch: [returnWhenAllowed], component: ChallengePage },
  { path: '**', canMatch: [protectFolder('/secret', 'secrets')], component: AnyPage },
];

@Component({
  selector: 'app-policies-app',
  imports: [Allowed, RouterLink, RouterOutlet],
  host: { class: 'stack' },
  template: `
    <div class="cluster">
      @for (path of ['/secret', '/Secret/a', '/secretary']; track path) {
        <button type="button" class="button small" [routerLink]="path">{{ path }}</button>
      }
      <button *appAllowed="'staff'" type="button" class="button small" routerLink="/rota">
        Staff rota
      </button>
    </div>
    <router-outlet />
  `,
})
export class DemoApp {}
