export { VirtualRow } from './virtual-row';
export { VirtualRows } from './virtual-rows';
