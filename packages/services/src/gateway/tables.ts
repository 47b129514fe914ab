import type { Hex } from "viem";
import type { Migration } from "../store/internal.js";

/** A row outlives its certificate by this much, since an instance with a slow clock may still honour it. */
export const KEEP_SECONDS = 600;

/** What one requester's key can make the gateway remember of each kind. Simultaneous calls may pass it by a few. */
export const ROWS_PER_REQUESTER = 10_000;

export type CertificateRow = {
  /** The gateway's DID, so that gateways with different keys can share a database. */
  gateway: string;
  fingerprint: Hex;
  delegate_key: Hex;
  offer_nonce: Hex;
  /** The offer's JSON, which holds the certificate. */
  offer: string;
  data: string | null;
  accept_by: number;
  expires_at: number;
  /** Set while one acceptance is being handled, to keep out all others. */
  claimed_at: number | null;
  /** When an acceptance last began. Unlike the claim it stays, since a failed one may have left something behind. */
  attempted_at: number | null;
  accepted_at: number | null;
  revoked_at: number | null;
  /** When the policy's `onRevoke` succeeded. */
  released_at: number | null;
};

/** `requester_key` holds the chain's first certificate. */
type ChainRow = { gateway: string; requester_key: Hex; expires_at: number };

export type Tables = {
  gateway_certificates: CertificateRow;
  /** Revoked certificates that a holder issued, further down a chain. */
  gateway_revocations: ChainRow & { fingerprint: Hex; revoker_key: Hex; hop: number };
  /** Single-use certificates that were used. */
  gateway_spends: ChainRow & { nonce: string };
};

export const MIGRATIONS: readonly Migration[] = [
  async ({ schema }) => {
    await schema
      .createTable("gateway_certificates")
      .addColumn("gateway", "text", (column) => column.notNull())
      .addColumn("fingerprint", "text", (column) => column.primaryKey())
      .addColumn("delegate_key", "text", (column) => column.notNull())
      .addColumn("offer_nonce", "text", (column) => column.notNull().unique())
      .addColumn("offer", "text", (column) => column.notNull())
      .addColumn("data", "text")
      .addColumn("accept_by", "bigint", (column) => column.notNull())
      .addColumn("expires_at", "bigint", (column) => column.notNull())
      .addColumn("claimed_at", "bigint")
      .addColumn("attempted_at", "bigint")
      .addColumn("accepted_at", "bigint")
      .addColumn("revoked_at", "bigint")
      .addColumn("released_at", "bigint")
      .execute();
    await schema
      .createIndex("gateway_certificates_by_key")
      .on("gateway_certificates")
      .columns(["gateway", "delegate_key"])
      .execute();
    await schema
      .createTable("gateway_revocations")
      .addColumn("gateway", "text", (column) => column.notNull())
      .addColumn("fingerprint", "text", (column) => column.notNull())
      .addColumn("revoker_key", "text", (column) => column.notNull())
      .addColumn("requester_key", "text", (column) => column.notNull())
      .addColumn("hop", "integer", (column) => column.notNull())
      .addColumn("expires_at", "bigint", (column) => column.notNull())
      .addPrimaryKeyConstraint("gateway_revocations_key", ["gateway", "fingerprint", "revoker_key"])
      .execute();
    await schema
      .createIndex("gateway_revocations_by_requester")
      .on("gateway_revocations")
      .columns(["gateway", "requester_key", "hop", "fingerprint"])
      .execute();
    await schema
      .createTable("gateway_spends")
      .addColumn("gateway", "text", (column) => column.notNull())
      .addColumn("nonce", "text", (column) => column.notNull())
      .addColumn("requester_key", "text", (column) => column.notNull())
      .addColumn("expires_at", "bigint", (column) => column.notNull())
      .addPrimaryKeyConstraint("gateway_spends_key", ["gateway", "nonce"])
      .execute();
    await schema
      .createIndex("gateway_spends_by_requester")
      .on("gateway_spends")
      .columns(["gateway", "requester_key"])
      .execute();
  },
];
