const AT_ONCE = 8;

/** Maps in order with a few calls in flight, so that a long list does not run into a node's rate limit. */
export async function mapFewAtOnce<In, Out>(items: readonly In[], map: (item: In) => Promise<Out>): Promise<Out[]> {
  const results: Out[] = [];
  for (let at = 0; at < items.length; at += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(at, at + AT_ONCE).map((item) => map(item)))));
  }
  return results;
}
