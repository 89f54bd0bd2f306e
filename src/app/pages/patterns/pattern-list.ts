// One line for each page. A card says where in the tour it belongs.

// Models and data

// Forms and files

// Waiting and routing
export * from './promises/card';

// Rendering
