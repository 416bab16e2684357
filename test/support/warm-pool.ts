import { ComputePool } from '../../src/compute/pool';

let opening: Promise<ComputePool> | undefined;

/**
 * Worker threads without terrain, which all of a process's hubs share: starting one and loading the geography takes
 * longer than most tests. Each hub gets an object of its own, so a spy on one sees no other's calls.
 */
export async function warmPool(): Promise<ComputePool> {
  return Object.create(await (opening ??= ComputePool.open({ threads: 1 })));
}
