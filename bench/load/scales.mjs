export const COUNTS = [1e4, 1e5, 1e6];
export const DEPTHS = [25, 50, 100];
export const DROPPED = 1000;
