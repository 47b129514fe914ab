import type { Deployment } from "@procura/sdk";
import { type Clock, inputError } from "@procura/sdk/internal/light";
import type { Address } from "viem";
import type { Database } from "../../store/index.js";
import { migrate } from "../../store/internal.js";
import type { Settings } from "../settings.js";
import { Escrows } from "./escrows.js";
import { Jobs } from "./jobs.js";
import { Relayers } from "./relayers.js";
import { Reservations } from "./reservations.js";
import { MIGRATIONS, type Store, type Tables } from "./tables.js";
import { Transactions } from "./transactions.js";

/** All that a facilitator must not forget. The same code runs on SQLite and on PostgreSQL. */
export type Journal = {
  jobs: Jobs;
  reservations: Reservations;
  transactions: Transactions;
  relayers: Relayers;
  escrows: Escrows;
};

export type JournalOptions = { deployment: Deployment; relayer: Address; settings: Settings; clock: Clock };

export async function openJournal(database: Database, options: JournalOptions): Promise<Journal> {
  const { deployment, relayer, settings, clock } = options;
  const db = await migrate<Tables>(database, "facilitator", MIGRATIONS);
  const store: Store = {
    db,
    now: () => Math.floor(clock()),
    write: (change) =>
      db.transaction().execute(async (transaction) => {
        await database.lock(transaction, "facilitator");
        return change(transaction);
      }),
  };
  await requireScope(store, database.name, deployment);
  const jobs = new Jobs(store, relayer, settings);
  return {
    jobs,
    reservations: new Reservations(store, settings),
    transactions: new Transactions(store, jobs),
    relayers: new Relayers(store, relayer, settings),
    escrows: new Escrows(store),
  };
}

/** Payment ids and nonces mean nothing on another chain, where the contracts have the same addresses. */
async function requireScope(store: Store, databaseName: string, { chainId, contracts }: Deployment): Promise<void> {
  const name = `chain ${chainId}, manager ${contracts.WalletDelegate.toLowerCase()}`;
  await store.write(async (db) => {
    const scope = await db.selectFrom("facilitator_scope").select("name").executeTakeFirst();
    if (scope === undefined) await db.insertInto("facilitator_scope").values({ name }).execute();
    else if (scope.name !== name) {
      throw inputError("DATABASE_MISMATCH", `${databaseName} is the journal of ${scope.name}; use another for ${name}`);
    }
  });
}
