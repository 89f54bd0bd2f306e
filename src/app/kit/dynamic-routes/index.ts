export {
  type DynamicRoute,
  type RouteGrants,
  provideDynamicRoutes,
  DynamicRoutes,
} from './dynamic-routes';
