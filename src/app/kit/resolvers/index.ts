export {
  NavigationFailure,
  failureRoute,
  provideDeepLinkFailure,
  showFailurePage,
} from './navigation-failure';
export { NavigationProgress } from './navigation-progress';
export { type NavigationWords, NAVIGATION_WORDS, provideNavigationWords } from './navigation-words';
export { withTimeout } from './with-timeout';
