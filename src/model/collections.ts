/** Every node that can be reached from `roots`, which are among them. */
export function reachable<Node>(
  roots: Iterable<Node>,
  next: (node: Node) => Iterable<Node>,
): Set<Node> {
  const seen = new Set(roots);
  for (const node of seen) for (const child of next(node)) seen.add(child);
  return seen;
}

export function pushTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
