import type { Clock } from "@procura/sdk";
import type { IdentityStore, SessionTerms } from "@procura/sdk/identity";
import type { Kysely } from "kysely";
import type { Database } from "../store/index.js";
import { openNonceStore } from "../store/internal.js";
import { idOf, openTables, type Tables } from "./tables.js";

export type IdentityStoreOptions = {
  /** The most messages and requests that are remembered at once. Defaults to a million. */
  capacity?: number;
  clock?: Clock;
};

type Scope = Pick<SessionTerms, "coldAddress" | "agent">;

const UINT256_DIGITS = 78;

/** A verifier's memory that outlasts a restart, and that several servers can share. */
export async function openIdentityStore(
  database: Database,
  options: IdentityStoreOptions = {},
): Promise<IdentityStore> {
  const db = await openTables(database);
  const used = await openNonceStore(database, { ...options, scope: "identity" });

  return {
    async raiseNonce(coldAddress, agent, nonce) {
      const known = await highestNonce(db, { coldAddress, agent });
      if (known >= nonce) return known;
      const digits = String(nonce).padStart(UINT256_DIGITS, "0");
      await db
        .insertInto("agent_nonces")
        .values({ id: nonceId({ coldAddress, agent }), nonce: digits })
        .onConflict((row) => row.column("id").doUpdateSet({ nonce: digits }).where("agent_nonces.nonce", "<", digits))
        .execute();
      return highestNonce(db, { coldAddress, agent });
    },
    useOnce: (id, expiresAt) => used.use(id, expiresAt),
  };
}

export async function highestNonce(db: Kysely<Tables>, scope: Scope): Promise<bigint> {
  const row = await db.selectFrom("agent_nonces").select("nonce").where("id", "=", nonceId(scope)).executeTakeFirst();
  return BigInt(row?.nonce ?? 0);
}

function nonceId({ coldAddress, agent }: Scope): string {
  return idOf(coldAddress.toLowerCase(), agent);
}
