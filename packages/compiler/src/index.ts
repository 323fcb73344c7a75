// The package is used through its command, `tt compile`, and exports nothing.
export {};
