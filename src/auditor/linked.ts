import stronglyConnectedComponents from 'strongly-connected-components';

/** The sets of two or more items that all lead to one another, in the order given. */
export function ringsAmong<T>(items: T[], targetsOf: (item: T) => Iterable<T>): T[][] {
  const positions = new Map(items.map((item, position) => [item, position]));
  const edges = items.map((item) => [...targetsOf(item)].flatMap((target) => positions.get(target) ?? []));
  return stronglyConnectedComponents(edges)
    .components.filter((members) => members.length > 1)
    .map((members) => members.sort((a, b) => a - b))
    .sort(([a = 0], [b = 0]) => a - b)
    .map((members) => members.map((position) => items[position] as T));
}

/** The sets of items that links join, directly or through others. */
export function linkedGroups<T>(items: T[], links: Iterable<readonly [T, T]>): T[][] {
  const neighbours = new Map(items.map((item) => [item, [] as T[]]));
  for (const [a, b] of links) {
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  }
  return ringsAmong(items, (item) => neighbours.get(item) ?? []);
}
