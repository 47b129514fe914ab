import { agentList, registerView } from "./agents.js";
import { budgetCards, type OnRevoke } from "./budgets.js";
import type { Session } from "./connect.js";
import { type Child, h, section } from "./dom.js";
import { busy, confirm } from "./form.js";
import { grantView } from "./grant.js";
import { live } from "./live.js";
import { type Overview, readOverview } from "./overview.js";
import { createSpendingView } from "./spending.js";

export type Dashboard = { element: HTMLElement; refresh(): Promise<unknown> };

export function dashboard(session: Session): Dashboard {
  // Budgets and spending that are refreshed together share one reading, so that they agree.
  let reading: Promise<Overview> | undefined;
  const overview = (): Promise<Overview> => {
    if (reading === undefined) {
      reading = readOverview(session);
      queueMicrotask(() => {
        reading = undefined;
      });
    }
    return reading;
  };
  const outcome = h("div", { "aria-live": "polite" });
  const onRevoke: OnRevoke = (agent, revoke) =>
    busy(outcome, outcome, async (): Promise<Child> => {
      const effect = h(
        "p",
        {},
        h("code", {}, agent),
        " and every agent below it can no longer spend from this budget.",
      );
      if (!(await confirm("Revoke this budget?", "Revoke for good", effect))) return undefined;
      await revoke();
      await refreshBudgets();
      document.getElementById("budgets-title")?.focus();
      return h("p", { class: "done" }, "The budget is revoked.");
    });

  const budgets = live("budgets", overview, (value) => budgetCards(session, value, onRevoke));
  const spending = live("payments", overview, createSpendingView(session.token));
  const agents = agentList(session);
  const refreshBudgets = (): Promise<unknown> => Promise.all([budgets.refresh(), spending.refresh()]);

  const state = h(
    "div",
    { class: "stack" },
    section("budgets", "Budgets", outcome, budgets.element),
    section("spending", "Spending", spending.element),
    section("agents", "Registered agents", agents.element),
  );
  const forms = h("div", { class: "stack" }, grantView(session, refreshBudgets), registerView(session, agents.refresh));
  const element = h("div", { class: "dashboard" }, state, forms);
  return { element, refresh: () => Promise.all([refreshBudgets(), agents.refresh()]) };
}
