// Builds the console and GraphiQL into dist/web.
