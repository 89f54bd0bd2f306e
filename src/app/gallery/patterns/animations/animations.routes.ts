import { Routes } from '@angular/router';
import AnimationsPage from './animations-page';
import { DemoView } from './demo-view';

export default [
  {
    path: '',
    component: AnimationsPage,
    children: [
      { path: '', component: DemoView, data: { name: 'Matinee' } },
      { path: 'late', component: DemoView, data: { name: 'Late show' } },
    ],
  },
] satisfies Routes;
