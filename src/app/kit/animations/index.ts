export { TogglePanel } from './toggle-panel';
export { ViewEnter } from './view-enter';
