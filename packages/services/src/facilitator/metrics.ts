import { Counter, Gauge, Histogram, Registry } from "prom-client";

export type Metrics = {
  registry: Registry;
  requests: Counter<"route" | "result">;
  duration: Histogram<"route">;
  jobs: Counter<"kind" | "result">;
  openJobs: Gauge<"status">;
  transactions: Counter<"event">;
  batchSize: Histogram;
  gasUsed: Counter;
  balance: Gauge;
  balanceLow: Gauge;
};

/** No label takes a value from a request, so the number of series is bounded. */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const about = (name: string, help: string) => ({ name: `procura_facilitator_${name}`, help, registers: [registry] });
  return {
    registry,
    requests: new Counter({
      ...about("requests_total", "Answers by route and result"),
      labelNames: ["route", "result"],
    }),
    duration: new Histogram({
      ...about("request_seconds", "Time to answer, by route"),
      labelNames: ["route"],
      buckets: [0.01, 0.05, 0.25, 1, 2.5, 5, 15, 30, 60],
    }),
    jobs: new Counter({
      ...about("jobs_total", "Payments and escrow steps that ended"),
      labelNames: ["kind", "result"],
    }),
    openJobs: new Gauge({ ...about("open_jobs", "Unfinished jobs of all instances"), labelNames: ["status"] }),
    transactions: new Counter({
      ...about("transactions_total", "What happened to transactions"),
      labelNames: ["event"],
    }),
    batchSize: new Histogram({ ...about("batch_size", "Jobs in a transaction"), buckets: [1, 2, 5, 10, 25, 50, 100] }),
    gasUsed: new Counter(about("gas_used_total", "Gas of confirmed transactions")),
    balance: new Gauge(about("relayer_balance_wei", "The relayer's balance")),
    balanceLow: new Gauge(about("relayer_balance_low", "1 if the relayer's balance is below lowBalance")),
  };
}
