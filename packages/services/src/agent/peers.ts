// Who is heard, and on what proof.
import { timingSafeEqual } from "node:crypto";
import { ProcuraError } from "@procura/sdk";
import type { Party } from "@procura/sdk/identity";
import { inputError, parseAddress, parseHex, quote, validate } from "@procura/sdk/internal";
import {
  checkColdAddress,
  fromBase64,
  keyFromBase64,
  MAX_AGENT_LENGTH,
  notAllowed,
  sha256,
} from "@procura/sdk/internal/identity";
import type { Kysely } from "kysely";
import type { Address, Hex } from "viem";
import { z } from "zod";
import type { Database } from "../store/index.js";
import { idOf, type Tables } from "./tables.js";

export type Peer = {
  name: string;
  /** The wallet that must vouch for it. Between two Procura agents, this and the name are all it takes. */
  coldAddress?: Address;
  /** Where to reach it. */
  url?: string;
  /** For an older peer that signs with no delegation: its key. */
  hotPubKey?: Hex;
  /** An older peer's bearer secret. The first key or wallet that comes with it is pinned. */
  secret?: string;
  /** Takes signatures that name no recipient and no time, as older peers' messages and handshakes are. */
  undated?: boolean;
  /** Takes messages on the secret alone until the peer first signs, and answers with no proof. Implies `undated`. */
  unsigned?: boolean;
};

/** What came with a name: nothing, a key's signature, or that and a wallet's delegation. */
export type Proof = { name: string; hotPubKey?: Hex; coldAddress?: Address; bearer?: string };

type Pin = Pick<Proof, "hotPubKey" | "coldAddress">;
type PeersOptions = { self: Required<Party>; peers: readonly Peer[]; strangers: boolean };

const peerSchema = z.strictObject({
  name: z.string().min(1).max(MAX_AGENT_LENGTH),
  coldAddress: z.string().optional(),
  url: z
    .url({ protocol: /^https?$/ })
    .refine((url) => !URL.canParse(url) || new URL(url).username === "", "give the password as secret, not in the URL")
    .optional(),
  hotPubKey: z.string().optional(),
  secret: z
    .string()
    .regex(/^[!-~]+$/, "expected printable ASCII without spaces")
    .optional(),
  undated: z.boolean().optional(),
  unsigned: z.boolean().optional(),
});

/** Checks a peer as a person wrote it. A key may be in hex, or in base64 as older peers show theirs. */
export function parsePeer(value: unknown, label = "the peer"): Peer {
  const { coldAddress, hotPubKey: key, ...peer } = validate(peerSchema, value, label, "PEER_INVALID");
  if (!coldAddress && !key && !peer.secret && !peer.unsigned) {
    throw inputError("PEER_INVALID", `${label} needs a coldAddress; or, if it is older, a hotPubKey or a secret`);
  }
  const parseKey = (text: string): Hex =>
    fromBase64(text)?.length === 32 ? keyFromBase64(text) : parseHex(text, `${label}'s hotPubKey`, 32);
  return {
    ...peer,
    undated: peer.undated || peer.unsigned,
    coldAddress: coldAddress ? parseAddress(coldAddress, `${label}'s coldAddress`) : undefined,
    hotPubKey: key ? parseKey(key) : undefined,
  };
}

export class Peers {
  readonly #database: Database;
  readonly #db: Kysely<Tables>;
  readonly #options: PeersOptions;
  readonly #listed = new Map<string, Peer>();

  constructor(database: Database, db: Kysely<Tables>, options: PeersOptions) {
    this.#database = database;
    this.#db = db;
    this.#options = options;
    for (const peer of options.peers.map((value, at) => parsePeer(value, `peer ${at + 1}`))) {
      if (this.#listed.has(peer.name)) throw inputError("PEER_INVALID", `${quote(peer.name)} is listed twice`);
      this.#listed.set(peer.name, peer);
    }
  }

  get(name: string): Peer | undefined {
    return this.#listed.get(name);
  }

  /** Throws unless the policy takes this proof. It is asked before the proof is verified, and writes nothing. */
  async check(proof: Proof): Promise<void> {
    const { name, coldAddress } = proof;
    const peer = this.get(name);
    if (peer !== undefined) return judge(peer, await this.pinOf(name), proof);
    if (coldAddress === undefined) throw walletRequired(proof);
    if (!this.#options.strangers) throw notAllowed({ name, coldAddress });
  }

  /** Remembers a verified proof, so that nothing weaker is taken from that peer again. */
  async pin(proof: Proof, peer = this.get(proof.name)): Promise<void> {
    const { name, coldAddress, hotPubKey } = proof;
    if (peer === undefined || hotPubKey === undefined) return;
    const known = await this.pinOf(name);
    if (coldAddress === undefined ? known.hotPubKey === hotPubKey : known.coldAddress === coldAddress) return;
    const [id, pin] = [this.#id(name), { cold_address: coldAddress ?? null, hot_key: coldAddress ? null : hotPubKey }];
    await this.#db.transaction().execute(async (transaction) => {
      await this.#database.lock(transaction, `pin:${id}`);
      // Of two first contacts at once, only one may win.
      judge(peer, await this.pinOf(name, transaction), proof);
      await transaction
        .insertInto("agent_pins")
        .values({ id, ...pin })
        .onConflict((row) => row.column("id").doUpdateSet(pin))
        .execute();
    });
  }

  async pinOf(name: string, db: Kysely<Tables> = this.#db): Promise<Pin> {
    const row = await db.selectFrom("agent_pins").selectAll().where("id", "=", this.#id(name)).executeTakeFirst();
    return { coldAddress: row?.cold_address ?? undefined, hotPubKey: row?.hot_key ?? undefined } as Pin;
  }

  /** Whether this agent's revocation is worth a row in the store. */
  async knows({ name, coldAddress }: Required<Party>): Promise<boolean> {
    const { self, strangers } = this.#options;
    if (strangers || coldAddress === self.coldAddress || coldAddress === this.get(name)?.coldAddress) return true;
    return coldAddress === (await this.pinOf(name)).coldAddress;
  }

  #id(name: string): string {
    return idOf(this.#options.self, name);
  }
}

export function checkSecret({ secret }: Peer, bearer = ""): void {
  if (secret !== undefined && timingSafeEqual(sha256(secret), sha256(bearer))) return;
  throw new ProcuraError("UNAUTHORIZED", "the bearer secret is missing or wrong");
}

export function downgradeRefused(name: string): ProcuraError {
  const message = `${quote(name)} has proved itself more strongly before, and nothing weaker is taken from it now`;
  return new ProcuraError("DOWNGRADE_REFUSED", message);
}

/** What the policy lists outranks what was pinned, which is how an operator moves a peer to a new key or wallet. */
function judge(peer: Peer, pin: Pin, proof: Proof): void {
  const { name, hotPubKey, coldAddress } = proof;
  const wallet = peer.coldAddress ?? pin.coldAddress;
  if (coldAddress !== undefined && wallet !== undefined) {
    checkColdAddress({ coldAddress }, wallet);
    return;
  }
  if (pin.coldAddress !== undefined || (hotPubKey === undefined && pin.hotPubKey !== undefined)) {
    throw downgradeRefused(name);
  }
  if (hotPubKey === undefined ? !peer.unsigned : !peer.hotPubKey && !peer.secret) throw walletRequired(proof);
  if (hotPubKey === undefined || peer.hotPubKey === undefined) checkSecret(peer, proof.bearer);
  if (hotPubKey !== undefined && hotPubKey !== (peer.hotPubKey ?? pin.hotPubKey ?? hotPubKey)) {
    throw new ProcuraError("HOT_KEY_MISMATCH", `${quote(name)} is known by another key; list the new one if it is its`);
  }
}

function walletRequired({ name, hotPubKey }: Proof): ProcuraError {
  if (hotPubKey === undefined) return new ProcuraError("SIGNATURE_REQUIRED", `${quote(name)} must sign what it sends`);
  return new ProcuraError("DELEGATION_REQUIRED", `a wallet must vouch for the key of ${quote(name)}`);
}
