// The servers and agents of the second story. What they do, and what is checked, is in teamwork.ts.
import {
  createIdentity,
  createIdentityVerifier,
  type Identity,
  memoryIdentityStore,
  signingFetch,
} from "@procura/sdk/identity";
import { type A1Signer, ed25519Signer } from "@procura/sdk/negotiation";
import { createPayingFetch } from "@procura/sdk/payments";
import { createAgentKey, registerAgent } from "@procura/sdk/registry";
import { createSellerScheme } from "@procura/sdk/seller";
import type { DevnetWallet } from "@procura/services/devnet";
import { listen } from "@procura/services/http";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import type { Sandbox } from "@procura/services/sandbox";
import { callerMiddleware } from "@procura/services/seller";
import { type Database, openDatabase } from "@procura/services/store";
import { HTTPFacilitatorClient, x402ResourceServer } from "@x402/core/server";
import { Hono } from "hono";
import { type Hex, hexToBytes } from "viem";

/** A registered agent: `wallet` signs its payments, `signer` its negotiations, and `identity` its messages. */
export type Member = { name: string; did: string; wallet: DevnetWallet; signer: A1Signer; identity: Identity };

/** Starts things on loopback, and closes them all at the end. */
export class Stage {
  readonly #sandbox: Sandbox;
  readonly #opened: { close(): Promise<void> }[] = [];

  constructor(sandbox: Sandbox) {
    this.#sandbox = sandbox;
  }

  keep<T extends { close(): Promise<void> }>(opened: T): T {
    this.#opened.push(opened);
    return opened;
  }

  async close(): Promise<void> {
    while (this.#opened.length > 0) await this.#opened.pop()?.close();
  }

  async database(): Promise<Database> {
    return this.keep(await openDatabase(":memory:"));
  }

  async serve(app: Parameters<typeof listen>[0]): Promise<string> {
    return this.keep(await listen(app)).url;
  }

  async register(owner: DevnetWallet, name: string, capabilities: string[]): Promise<Member> {
    const wallet = await this.#sandbox.createWallet();
    const ed25519 = createAgentKey("ed25519");
    const keys = [ed25519, createAgentKey("ecdsa", wallet.privateKey)];
    const registry = this.#sandbox.deployment.contracts.SageRegistry;
    const { did } = await registerAgent(owner, { registry, name, capabilities, keys });
    const identity = await createIdentity(owner.account, { agent: name });
    return { name, did, wallet, identity, signer: ed25519Signer(hexToBytes(ed25519.privateKey)) };
  }

  /** A `fetch` that signs as `member` and pays from a budget. */
  buyer({ wallet, identity }: Member, delegationHash: Hex): typeof fetch {
    const { deployment } = this.#sandbox;
    return createPayingFetch(wallet, { deployment, delegationHash, fetch: signingFetch({ identity }) });
  }

  /** An API that sells a search for 0.75 USDC to agents whose own owner pays, and says who called. Returns its URL. */
  async openSearch(): Promise<string> {
    const { client, deployment, usdc, facilitatorUrl, seller } = this.#sandbox;
    const scheme = createSellerScheme({ deployment, token: { ...usdc, ...USDC_DOMAIN } });
    const server = new x402ResourceServer(new HTTPFacilitatorClient({ url: facilitatorUrl }));
    const sessionNonces = deployment.contracts.SessionNonces;
    const paidCaller = callerMiddleware({
      client,
      deployment,
      server: server.register(scheme.network, scheme),
      route: { accepts: scheme.accepts({ price: "$0.75", payTo: seller.address }) },
      verifier: createIdentityVerifier({ store: memoryIdentityStore(), client, sessionNonces, chainCacheTime: 0 }),
      origin: () => origin,
      sameOwner: true,
    });
    const app = new Hono().get("/search", paidCaller, (context) => {
      const { agent, payment } = context.var.caller;
      const { name, did, coldAddress, capabilities } = agent;
      return context.json({ name, did, coldAddress, capabilities, payer: payment.payer });
    });
    const origin: string = await this.serve(app);
    return `${origin}/search`;
  }
}
