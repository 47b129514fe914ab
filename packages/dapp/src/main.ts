import { connectView, type Session } from "./connect.js";
import { dashboard } from "./dashboard.js";
import { button, fill, h, problem, section } from "./dom.js";
import { loadSite } from "./site.js";

const POLL_MILLISECONDS = 1_500;

const main = document.querySelector("main") as HTMLElement;
const account = document.getElementById("account") as HTMLElement;

async function start(): Promise<void> {
  fill(main, h("p", { class: "hint", role: "status" }, "Connecting to the chain…"));
  try {
    fill(main, connectView(await loadSite(), show));
  } catch (error) {
    fill(main, section("failure", "The page cannot start", problem(error), button("Try again", start)));
  }
}

function show(session: Session): void {
  const { element, refresh } = dashboard(session);
  fill(main, element);
  fill(
    account,
    h("span", {}, h("code", {}, session.owner), ` on ${session.client.chain.name}`),
    button("Refresh", refresh, { class: "quiet" }),
    button("Disconnect", () => location.reload(), { class: "quiet" }),
  );
  document.getElementById("budgets-title")?.focus();
  // Each refresh scans the owner's events, which is too much to ask of a public node every few seconds.
  if (session.demo) void poll(refresh);
}

async function poll(refresh: () => Promise<unknown>): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    if (!document.hidden) await refresh();
  }
}

void start();
