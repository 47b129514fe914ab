// What the gateway remembers of the chains that it is shown. A holder can issue certificates without end, so every row
// counts against the requester at the chain's root, and none takes room in a store that others depend on.
import { a1Error } from "@procura/sdk/internal";
import { type CertificateChain, certificateFingerprint, type DelegationCert } from "@procura/sdk/negotiation";
import type { Kysely } from "kysely";
import type { Hex } from "viem";
import { KEEP_SECONDS, ROWS_PER_REQUESTER, type Tables } from "./tables.js";

type Spend = { key: string; expiresAt: number };

/** Every chain that is passed in has been verified. */
export class ChainRecords {
  readonly #db: Kysely<Tables>;
  readonly #gateway: string;
  readonly #gatewayKey: Hex;

  constructor(db: Kysely<Tables>, gatewayDid: string, gatewayKey: Hex) {
    this.#db = db;
    this.#gateway = gatewayDid;
    this.#gatewayKey = gatewayKey;
  }

  /** Revokes the certificate at `hop`, above 0, on the word of a holder or of the gateway's key. */
  async revoke(chain: CertificateChain, hop: number, revokerKey: Hex): Promise<void> {
    const target = chain.certificates[hop] as DelegationCert;
    const fingerprint = certificateFingerprint(target);
    if (revokerKey !== this.#gatewayKey) await this.#requireRoomToRevoke(chain, hop, fingerprint);
    await this.#db
      .insertInto("gateway_revocations")
      .values({
        gateway: this.#gateway,
        fingerprint,
        revoker_key: revokerKey,
        requester_key: requesterOf(chain),
        hop,
        expires_at: Number(target.expiresAt),
      })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  /**
   * Of the certificates below the first. A1's name no parent, so any requester can put one that it has seen below its
   * own. A holder's revocation therefore counts only in the chains that pass through that holder.
   */
  async isAnyRevoked({ certificates }: CertificateChain): Promise<boolean> {
    if (certificates.length < 2) return false;
    const fingerprints = certificates.map(certificateFingerprint);
    const revokers = [this.#gatewayKey, ...certificates.map(({ delegateKey }) => delegateKey)];
    const rows = await this.#db
      .selectFrom("gateway_revocations")
      .select(["fingerprint", "revoker_key"])
      .where("gateway", "=", this.#gateway)
      .where("fingerprint", "in", fingerprints)
      .where("revoker_key", "in", revokers)
      .execute();
    // The gateway's key comes first in `revokers`, so a certificate's own holder is one place further on.
    return rows.some((row) => revokers.indexOf(row.revoker_key) <= fingerprints.indexOf(row.fingerprint) + 1);
  }

  /** False if one is spent already. Throws if the requester has no room for them. */
  async canSpend(chain: CertificateChain, spends: readonly Spend[]): Promise<boolean> {
    if (spends.length === 0) return true;
    const ours = this.#db.selectFrom("gateway_spends").where("gateway", "=", this.#gateway);
    const keys = spends.map(({ key }) => key);
    if (await ours.select("nonce").where("nonce", "in", keys).executeTakeFirst()) return false;
    // The requester's own certificates are limited when they are issued, and its delegates must not lock it out.
    if (chain.certificates.length === 1) return true;
    const { count } = await ours
      .select((row) => row.fn.countAll<number>().as("count"))
      .where("requester_key", "=", requesterOf(chain))
      .executeTakeFirstOrThrow();
    if (count + spends.length <= ROWS_PER_REQUESTER) return true;
    const problem = `the gateway remembers ${ROWS_PER_REQUESTER} spent certificates for this chain's requester, and no more`;
    throw a1Error("PolicyViolation", `${problem}; wait for some to expire, or issue reusable ones`);
  }

  /** Of all who spend one certificate, in all instances, one gets `true`. */
  async spend(chain: CertificateChain, { key, expiresAt }: Spend): Promise<boolean> {
    const { numInsertedOrUpdatedRows } = await this.#db
      .insertInto("gateway_spends")
      .values({ gateway: this.#gateway, nonce: key, requester_key: requesterOf(chain), expires_at: expiresAt })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows === 1n;
  }

  async forgetExpired(now: number): Promise<void> {
    for (const table of ["gateway_revocations", "gateway_spends"] as const) {
      await this.#db
        .deleteFrom(table)
        .where("gateway", "=", this.#gateway)
        .where("expires_at", "<", now - KEEP_SECONDS)
        .execute();
    }
  }

  /** Each depth has its own room, so a holder that fills the one below it can still be revoked itself. */
  async #requireRoomToRevoke(chain: CertificateChain, hop: number, fingerprint: Hex): Promise<void> {
    const { count } = await this.#db
      .selectFrom("gateway_revocations")
      .select((row) => row.fn.countAll<number>().as("count"))
      .where("gateway", "=", this.#gateway)
      .where("requester_key", "=", requesterOf(chain))
      .where("hop", "=", hop)
      .where("fingerprint", "!=", fingerprint)
      .executeTakeFirstOrThrow();
    if (count < ROWS_PER_REQUESTER) return;
    const problem = `the gateway remembers ${ROWS_PER_REQUESTER} revocations at this depth for this chain's requester, and no more`;
    throw a1Error("PolicyViolation", `${problem}; revoke a certificate further up`);
  }
}

function requesterOf({ certificates }: CertificateChain): Hex {
  return (certificates[0] as DelegationCert).delegateKey;
}
