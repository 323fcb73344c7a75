// The package is used through the command `tt migrate`, and exports nothing.
export {};
