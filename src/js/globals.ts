// JavaScript's global names. A program links only those that it uses.

// The language's own objects.

// Collections.

// Text.

// Numbers and time.

// The host.
