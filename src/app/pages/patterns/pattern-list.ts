// One line for each page. A card says where in the tour it belongs.

// Models and data
export * from './small-classes/card';
export * from './list-and-store/card';
export * from './multi-filter/card';

// Forms and files
export * from './byte-arrays/card';

// Waiting and routing
export * from './promises/card';

// Rendering
