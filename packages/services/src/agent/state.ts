import { type Clock, ProcuraError } from "@procura/sdk";
import type { Identity, IdentitySource, Party } from "@procura/sdk/identity";
import { systemClock } from "@procura/sdk/internal";
import {
  type ChainOptions,
  type ClaimCache,
  createClaimCache,
  createGate,
  currentIdentity,
  type Gate,
  nameOf,
} from "@procura/sdk/internal/identity";
import type { Kysely } from "kysely";
import type { Database } from "../store/index.js";
import { type Challenges, openChallenges } from "./challenges.js";
import { type Peer, Peers } from "./peers.js";
import { dueKeys, noValidKey } from "./schedule.js";
import { openIdentityStore } from "./store.js";
import { openTables, type Tables } from "./tables.js";

export type StateOptions = ChainOptions & {
  identity: IdentitySource;
  database: Database;
  /** Who is heard. By default, nobody. */
  peers?: readonly Peer[];
  /** Also hears any agent that a wallet vouches for, unless its name is a listed peer's. */
  strangers?: boolean;
  clock?: Clock;
};

/** What an agent's server and client share. */
export type AgentState = Readonly<{
  self: Required<Party>;
  /** The identity to sign with. One that has expired or been revoked is refused: its entries would spoil the log. */
  signer(): Promise<Identity>;
  database: Database;
  db: Kysely<Tables>;
  gate: Gate;
  claims: ClaimCache;
  peers: Peers;
  challenges: Challenges;
  clock: Clock;
}>;

export async function openState(options: StateOptions): Promise<AgentState> {
  const { database, client, sessionNonces, peers = [], strangers = false, clock = systemClock } = options;
  const first = currentIdentity(options.identity).delegation;
  const self = { name: nameOf(first), coldAddress: first.coldAddress };
  const db = await openTables(database);
  const store = await openIdentityStore(database, { clock });

  async function signer(): Promise<Identity> {
    const identity = currentIdentity(options.identity);
    const { coldAddress, agent, nonce } = identity.delegation;
    if (dueKeys([identity], clock()).length === 0) throw noValidKey();
    const highest = await store.raiseNonce(coldAddress, agent, nonce);
    if (highest === nonce) return identity;
    const message = `this agent's own key is revoked: its nonce is ${nonce}, and it needs one of ${highest} or more`;
    throw new ProcuraError("NO_VALID_KEY", message, { kind: "unavailable" });
  }

  await signer();
  return {
    self,
    signer,
    database,
    db,
    clock,
    gate: createGate({ store, client, sessionNonces, clock }),
    claims: createClaimCache(),
    peers: new Peers(database, db, { self, peers, strangers }),
    challenges: await openChallenges(database, self, clock),
  };
}
