import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'policies',
  problem:
    'Checks such as “is an admin or an editor” spread through routes and templates, and one of them is always missed when the rule changes. A policy gives the rule a name and one home, and guards, templates, interceptors and code ask by that name.',
  tryThis: [
    {
      action: 'Visit the three paths as Nobody.',
      outcome: '`/Secret/a` is inside the protected folder. `/secretary` only starts like it.',
    },
    {
      action: 'On the sign-in page, become Clerk and then Agent.',
      outcome: 'The staff button appears, and then you return to where you were going.',
    },
    {
      action: 'Follow the forged link, and sign in as Agent.',
      outcome: 'Its return URL is on another origin, so you go home instead.',
    },
    {
      action: 'Reorder the chain, and send the request.',
      outcome:
        'Before `identify`, `protect` sees nobody and refuses everyone. After `serve`, it never runs.',
    },
  ],
  whenNot:
    'Never use it as your security: code in a browser can be changed by its user, so the server must check every request too. If the only rule is “signed in”, one guard is enough. If rights differ by record, have the server send them with each record.',
  thenAndNow: [
    {
      before: 'Named policies on the server',
      now: '`providePolicies`',
      difference:
        'The server still needs its own. These only keep the app from offering what it would refuse.',
    },
    {
      before: 'Claims transformation',
      now: '`transform: keepGroups(…)`',
      difference: 'It runs when the user changes, and not on every request.',
    },
    {
      oldNames: ['$routeChangeStart'],
      before: '`$routeChangeStart` with `preventDefault`',
      now: '`canMatch`',
      difference: 'A guard returns its redirect, and runs before a lazy route’s code is loaded.',
    },
    {
      oldNames: ['ng-if'],
      before: '`ng-if="user.isAdmin"`',
      now: '`*appAllowed="\'staff\'"`',
      difference: 'A misspelt property was silently false. A misspelt policy is an error.',
    },
    {
      before: 'Protect-folder middleware',
      now: '`withInterceptors([…])`',
      difference:
        'Order matters in the same way: a step that answers hides every step that follows it.',
    },
  ],
  usedIn: {
    text: 'Reelbook’s profiles are six policies, and `/settings` is a protected folder. Choose Guest from the profile button at the top, then follow this link.',
    link: '/settings',
    label: 'Open the settings',
  },
  articles: [
    { title: 'Authorization Policies and Middleware in ASP.NET 5', date: '2015-10-06' },
    { title: 'Role Based Authorization in ASP.NET Core with Azure AD Groups', date: '2018-02-20' },
    { title: 'Managing Azure AD Group Claims in ASP.NET Core', date: '2018-02-21' },
  ],
};
