import { DRIFT_SECONDS, offerDeadline, resultOf } from "@procura/sdk/internal";
import { fromA1Json, type NegotiationResult, toA1Json } from "@procura/sdk/negotiation";
import type { Kysely } from "kysely";
import type { Hex } from "viem";
import { type CertificateRow, KEEP_SECONDS, type Tables } from "./tables.js";

/** A certificate that this gateway signed, and what has become of it. */
export type IssuedCertificate = NegotiationResult & {
  /** What the grant's `prepare` left. */
  data?: string;
  /** When an acceptance last began, whether or not it succeeded. None begins after a revocation. */
  attemptedAt?: number;
  acceptedAt?: number;
  revokedAt?: number;
};

/** One gateway's certificates. Each change of state is one conditional statement, so instances need no lock. */
export class Ledger {
  readonly #db: Kysely<Tables>;
  readonly #gateway: string;

  constructor(db: Kysely<Tables>, gatewayDid: string) {
    this.#db = db;
    this.#gateway = gatewayDid;
  }

  async add({ fingerprint, offer, certificate }: NegotiationResult, data?: string): Promise<void> {
    await this.#db
      .insertInto("gateway_certificates")
      .values({
        gateway: this.#gateway,
        fingerprint,
        delegate_key: certificate.delegateKey,
        offer_nonce: offer.nonce,
        offer: toA1Json("offer", offer),
        data,
        accept_by: Number(offerDeadline(offer)),
        expires_at: Number(certificate.expiresAt),
      })
      .execute();
  }

  async find(column: "fingerprint" | "offer_nonce", value: Hex): Promise<IssuedCertificate | undefined> {
    const row = await this.#select().where(column, "=", value).executeTakeFirst();
    return row && toIssued(row);
  }

  /** How many are remembered for a key, whatever became of them. */
  async count(delegateKey: Hex): Promise<number> {
    const { count } = await this.#select()
      .clearSelect()
      .select((row) => row.fn.countAll<number>().as("count"))
      .where("delegate_key", "=", delegateKey)
      .executeTakeFirstOrThrow();
    return count;
  }

  /** Those that work now, or would once accepted. A spent single-use certificate is still among them. */
  async live(delegateKey: Hex, now: number): Promise<IssuedCertificate[]> {
    const rows = await this.#select()
      .where("delegate_key", "=", delegateKey)
      .where("revoked_at", "is", null)
      .where("expires_at", ">=", now - DRIFT_SECONDS)
      .where((row) => row.or([row("accepted_at", "is not", null), row("accept_by", ">=", now)]))
      .orderBy("expires_at")
      .execute();
    return rows.map(toIssued);
  }

  /** Of all who try to accept an offer, one gets `true`, and none once it is revoked. */
  async claim(fingerprint: Hex, now: number): Promise<boolean> {
    const { numUpdatedRows } = await this.#update({ claimed_at: now, attempted_at: now })
      .where("fingerprint", "=", fingerprint)
      .where("revoked_at", "is", null)
      .where("claimed_at", "is", null)
      .executeTakeFirstOrThrow();
    return numUpdatedRows === 1n;
  }

  async unclaim(fingerprint: Hex): Promise<void> {
    await this.#update({ claimed_at: null }).where("fingerprint", "=", fingerprint).execute();
  }

  /** False if a revocation came first. */
  async markAccepted(fingerprint: Hex, now: number): Promise<boolean> {
    const { numUpdatedRows } = await this.#update({ accepted_at: now })
      .where("fingerprint", "=", fingerprint)
      .where("revoked_at", "is", null)
      .executeTakeFirstOrThrow();
    return numUpdatedRows === 1n;
  }

  async markRevoked(fingerprint: Hex, now: number): Promise<void> {
    await this.#update({ revoked_at: now })
      .where("fingerprint", "=", fingerprint)
      .where("revoked_at", "is", null)
      .execute();
  }

  async revokeLapsed(now: number): Promise<void> {
    await this.#update({ revoked_at: now })
      .where("accept_by", "<", now)
      .where("accepted_at", "is", null)
      .where("revoked_at", "is", null)
      .execute();
  }

  /** The revoked certificates, or the one named, for which the policy's `onRevoke` has yet to succeed. */
  async unreleased(fingerprint?: Hex): Promise<IssuedCertificate[]> {
    const all = this.#select().where("revoked_at", "is not", null).where("released_at", "is", null);
    return (await (fingerprint ? all.where("fingerprint", "=", fingerprint) : all).execute()).map(toIssued);
  }

  /** The unexpired certificates for which something may have been handed out that `onRevoke` has not ended. */
  async outstanding(now: number): Promise<IssuedCertificate[]> {
    const rows = await this.#select()
      .where("data", "is not", null)
      .where("attempted_at", "is not", null)
      .where("released_at", "is", null)
      .where("expires_at", ">=", now - DRIFT_SECONDS)
      .execute();
    return rows.map(toIssued);
  }

  async markReleased(fingerprint: Hex, now: number): Promise<void> {
    await this.#update({ released_at: now }).where("fingerprint", "=", fingerprint).execute();
  }

  async forgetExpired(now: number): Promise<void> {
    await this.#db
      .deleteFrom("gateway_certificates")
      .where("gateway", "=", this.#gateway)
      .where("expires_at", "<", now - KEEP_SECONDS)
      .execute();
  }

  #select() {
    return this.#db.selectFrom("gateway_certificates").selectAll().where("gateway", "=", this.#gateway);
  }

  #update(changes: Partial<CertificateRow>) {
    return this.#db.updateTable("gateway_certificates").set(changes).where("gateway", "=", this.#gateway);
  }
}

function toIssued(row: CertificateRow): IssuedCertificate {
  return {
    ...resultOf(fromA1Json("offer", row.offer)),
    data: row.data ?? undefined,
    attemptedAt: row.attempted_at ?? undefined,
    acceptedAt: row.accepted_at ?? undefined,
    revokedAt: row.revoked_at ?? undefined,
  };
}
