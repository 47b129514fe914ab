import { stringify } from "viem";
import { button, type Child, fill, h, problem } from "./dom.js";

export type Live = { element: HTMLElement; refresh(): Promise<void> };

/** A part of the page that reads the chain. It shows that it is loading, what went wrong, or what it read. */
export function live<T>(what: string, read: () => Promise<T>, render: (value: T) => Child[]): Live {
  const failure = h("div");
  const content = h("div", { class: "stack" }, h("p", { class: "hint", role: "status" }, `Loading ${what}…`));
  let shown: string | undefined;
  let latest = 0;

  async function refresh(): Promise<void> {
    const attempt = ++latest;
    try {
      const value = await read();
      if (attempt !== latest) return;
      fill(failure);
      // Rendering the same again would close what the user has opened.
      if (stringify(value) !== shown) fill(content, ...render(value));
      shown = stringify(value);
    } catch (error) {
      if (attempt !== latest) return;
      if (shown === undefined) fill(content);
      const stale = shown === undefined ? "" : " What follows may be out of date.";
      const retry = button("Try again", refresh, { id: `retry-${what}` });
      fill(failure, h("p", {}, `Could not load ${what}.${stale}`), problem(error), retry);
    }
  }

  void refresh();
  return { element: h("div", { class: "stack" }, failure, content), refresh };
}
