export { NavigationFailure, showFailurePage, failureRoute } from './navigation-failure';
export { NavigationProgress } from './navigation-progress';
export { withTimeout } from './with-timeout';
