// One line for each page. A card says where in the tour it belongs.

// Models and data
export * from './rich-models/card';
export * from './small-classes/card';
export * from './list-and-store/card';
export * from './multi-filter/card';

// Forms and files
export * from './pristine-forms/card';
export * from './file-input/card';
export * from './file-reader/card';
export * from './byte-arrays/card';

// Waiting and routing
export * from './promises/card';
export * from './resolvers/card';
export * from './dynamic-routes/card';
export * from './policies/card';

// Rendering
export * from './animations/card';
export * from './lifecycle/card';
export * from './binding-debugger/card';
export * from './observable-objects/card';
