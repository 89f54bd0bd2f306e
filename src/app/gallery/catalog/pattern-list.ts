// One line for each page. A card says where in the tour it belongs.

// Models and data
export * from '../patterns/rich-models/card';
export * from '../patterns/small-classes/card';
export * from '../patterns/list-and-store/card';
export * from '../patterns/multi-filter/card';

// Forms and files
export * from '../patterns/pristine-forms/card';
export * from '../patterns/file-input/card';
export * from '../patterns/file-reader/card';
export * from '../patterns/byte-arrays/card';

// Waiting and routing
export * from '../patterns/promises/card';
export * from '../patterns/resolvers/card';
export * from '../patterns/dynamic-routes/card';
export * from '../patterns/policies/card';

// Rendering
export * from '../patterns/animations/card';
export * from '../patterns/lifecycle/card';
export * from '../patterns/binding-debugger/card';
export * from '../patterns/observable-objects/card';
