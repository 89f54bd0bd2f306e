import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: 'patterns', loadChildren: () => import('../pages/patterns/patterns.routes') },
];
