/**
 * WebAssembly memory ends at 2 GB, and growing the graph can briefly need twice its size.
 * Pages beyond this many are kept and found all the same, by a scan.
 */
export const MAX_NODES = 500_000;
