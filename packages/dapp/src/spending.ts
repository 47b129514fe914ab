import { formatAmount, type Token } from "@procura/sdk";
import type { ListedPayment } from "@procura/sdk/delegation";
import type { Address } from "viem";
import { type Child, fill, h, hint, table } from "./dom.js";
import { SECONDS_PER_DAY, shortAddress, utc } from "./format.js";
import { denominationOf, type Overview } from "./overview.js";

const CHART_DAYS = 14;
const PAGE_SIZE = 8;
const ROUTES: Record<ListedPayment["route"], string> = {
  ticket: "x402",
  escrow: "escrow",
  execution: "delegated call",
};

/** Returns a renderer that remembers, across refreshes, which agent is chosen and how many payments are shown. */
export function createSpendingView(token: Token): (overview: Overview) => Child[] {
  let chosen = "";
  let rows = PAGE_SIZE;

  return (overview) => {
    if (overview.payments.length === 0) return [hint("Nothing has been spent yet.")];
    const agents = new Map([
      ...overview.delegations.map(({ delegationHash, status }) => [delegationHash, status.delegate] as const),
      ...overview.permissions.map(({ delegationHash, agent }) => [delegationHash, agent] as const),
    ]);
    const options = [...new Set(agents.values())].map((agent) => h("option", { selected: agent === chosen }, agent));
    const select = h("select", { id: "spending-agent" }, h("option", { value: "" }, "All agents"), ...options);
    const more = h("button", { type: "button", id: "spending-more", class: "quiet" }, "Show older payments");
    const details = h("div", { class: "stack" });
    const show = (): void => {
      const payments = overview.payments.filter(
        ({ delegationHash }) => !chosen || agents.get(delegationHash) === chosen,
      );
      const latest = payments.slice(-rows).toReversed();
      const list = paymentTable(overview, latest, (payment) => agents.get(payment.delegationHash));
      fill(details, chart(payments, token, overview.today), list, payments.length > rows && more);
    };
    select.addEventListener("change", () => {
      chosen = select.value;
      show();
    });
    more.addEventListener("click", () => {
      rows *= 4;
      show();
    });
    show();
    return [h("div", { class: "field" }, h("label", { for: select.id }, "Agent"), select), details];
  };
}

function chart(payments: ListedPayment[], token: Token, today: number): HTMLElement {
  const days = Array.from({ length: CHART_DAYS }, (_, at) => ({ day: today - CHART_DAYS + 1 + at, spent: 0n }));
  for (const payment of payments) {
    const slot = days.find(({ day }) => day === Math.floor(payment.timestamp / SECONDS_PER_DAY));
    if (slot && payment.token === token.address && !payment.refunded) slot.spent += payment.amount;
  }
  const total = days.reduce((sum, { spent }) => sum + spent, 0n);
  const [{ spent: most } = { spent: 0n }] = days.toSorted((a, b) => (a.spent > b.spent ? -1 : 1));

  const bars = days.map(({ day, spent }) => {
    const date = utc(day * SECONDS_PER_DAY).slice(0, 10);
    const label = `${date}: ${formatAmount(spent, token)}`;
    const bar = h("span", { class: "bar" });
    bar.style.height = spent === 0n ? "0" : `max(2px, ${(spent * 100n) / most}%)`;
    const column = h("span", { class: "column", role: "img", "aria-label": label }, bar);
    return h("li", { title: label }, column, h("small", { class: "hint", "aria-hidden": "true" }, date.slice(8)));
  });
  const caption = h(
    "figcaption",
    {},
    h("strong", { class: "figure" }, formatAmount(total, token)),
    h(
      "span",
      { class: "hint" },
      ` in the last ${CHART_DAYS} days (UTC); the tallest bar is ${formatAmount(most, token)}`,
    ),
  );
  return h("figure", {}, caption, h("ol", { class: "chart" }, ...bars));
}

function paymentTable(
  overview: Overview,
  payments: ListedPayment[],
  agentOf: (payment: ListedPayment) => Address | undefined,
): HTMLElement {
  if (payments.length === 0) return hint("This agent has spent nothing.");
  const rows = payments.map((payment) => {
    const agent = agentOf(payment);
    return [
      utc(payment.timestamp).slice(0, -4),
      formatAmount(payment.amount, denominationOf(overview, payment.token)),
      agent ? shortAddress(agent) : "unknown",
      shortAddress(payment.payee),
      payment.refunded ? "refunded" : ROUTES[payment.route],
    ];
  });
  return table("Latest payments", ["Time (UTC)", "Amount", "Agent", "Payee", "Route"], rows);
}
