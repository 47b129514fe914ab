import type { Network, PaymentRequirements, SchemeNetworkClient } from "@x402/core/types";
import { type Address, bytesToHex, type Hex, keccak256, stringToBytes } from "viem";
import { minBigInt } from "../core/amount.js";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import type { SigningClient } from "../core/transaction.js";
import type { MetaMaskEnvironment } from "../delegation/metamask.js";
import { openBudget } from "./budget-funding.js";
import type { Funding, SignedPayment } from "./funding.js";
import { openGrant, type PermissionGrant } from "./grant-funding.js";
import { acceptOffer, bestOffer, type Demands, type EscrowBounds, readEscrowBounds } from "./offers.js";
import type { Offer } from "./wire.js";

export type BuyerParameters = {
  deployment: Deployment;
  /** The most to pay at once, in the token's smallest unit. Defaults to the budget's per-payment cap. */
  maxAmount?: bigint;
  /** Defaults to the token that the budget or grant limits. */
  token?: Address;
  /** Pay only sellers who promise a receipt. */
  requireReceipt?: boolean;
  /** Pay only into escrow, on terms within these bounds. */
  escrow?: true | EscrowBounds;
} & (
  | { delegationHash: Hex; grant?: undefined }
  | { grant: PermissionGrant; metaMask?: MetaMaskEnvironment; delegationHash?: undefined }
);

export type BuyerScheme = SchemeNetworkClient & {
  network: Network;
  /** For `x402Client.registerPolicy`: keeps the best of the offers that would reach this scheme, and all others. */
  policy(x402Version: number, accepts: PaymentRequirements[]): PaymentRequirements[];
};

export type Purchase = SignedPayment & { offer: Offer };

/** A scheme, and what the paying fetch needs to see of its work. */
export type Buyer = { scheme: BuyerScheme; demands: Demands; purchaseOf(payload: object): Purchase };

const MIN_LIFETIME = 30;
const MAX_LIFETIME = 300;

/** The `exact` scheme for an `x402Client`, paying by ERC-7710 from the budget or grant of the client's account. */
export async function createBuyerScheme(client: SigningClient, parameters: BuyerParameters): Promise<BuyerScheme> {
  return (await openBuyer(client, parameters)).scheme;
}

export async function openBuyer(client: SigningClient, parameters: BuyerParameters): Promise<Buyer> {
  const demands = await readDemands(client, parameters);
  const { funding } = demands;
  const network = demands.network as Network;
  const purchases = new WeakMap<object, Purchase>();
  // x402 shows a scheme the resource only in a hook.
  const resourceUrls = new WeakMap<object, string>();

  const scheme: BuyerScheme = {
    scheme: "exact",
    network,
    schemeHooks: {
      async onBeforePaymentCreation({ selectedRequirements, paymentRequired }) {
        resourceUrls.set(selectedRequirements, String(paymentRequired.resource?.url ?? ""));
      },
    },
    // x402 applies its cap in dollars to a default asset, which is right for USDC only.
    findDefaultAsset(asset, on) {
      const { address, symbol, decimals } = funding.token;
      const isOurs = on === network && String(asset).toLowerCase() === address.toLowerCase();
      return isOurs && symbol === "USDC" ? { asset: address, symbol, decimals } : undefined;
    },
    policy(_, accepts) {
      const ours = accepts.filter((offer) => offer.network === network && offer.scheme === "exact");
      const best = bestOffer(ours, demands);
      return accepts.filter((offer) => offer === best || !ours.includes(offer));
    },
    async createPaymentPayload(x402Version, requirements) {
      if (x402Version !== 2) throw new ProcuraError("METHOD_NOT_OFFERED", "ERC-7710 payments need x402 version 2");
      const offer = acceptOffer(requirements, demands);
      const resource = keccak256(stringToBytes(resourceUrls.get(requirements) ?? ""));
      const signed = await funding.sign({ ...offer, resource, lifetime: lifetimeOf(requirements) });
      await signed.simulate();
      purchases.set(signed.payload, { ...signed, offer });
      return { x402Version, payload: signed.payload, extensions: randomIdentifier() };
    },
  };
  return { scheme, demands, purchaseOf: (payload) => purchases.get(payload) as Purchase };
}

async function readDemands(client: SigningClient, parameters: BuyerParameters): Promise<Demands> {
  const { deployment, maxAmount, requireReceipt = false, escrow } = parameters;
  if (maxAmount !== undefined && (typeof maxAmount !== "bigint" || maxAmount <= 0n)) {
    throw inputError("AMOUNT_INVALID", "maxAmount must be a bigint above zero, in the token's smallest unit");
  }
  await requireChain(client, deployment);
  const funding = await openFunding(client, parameters);
  const ceilings = [maxAmount, funding.perPaymentCap].filter((ceiling) => ceiling !== undefined);
  if (ceilings.length === 0) {
    throw inputError("CEILING_REQUIRED", "the delegation has no per-payment cap that can be read; pass maxAmount");
  }
  return {
    network: `eip155:${deployment.chainId}`,
    vault: deployment.contracts.EscrowVault,
    funding,
    maxAmount: minBigInt(ceilings),
    requireReceipt,
    escrow: escrow ? readEscrowBounds(escrow) : undefined,
  };
}

function openFunding(client: SigningClient, parameters: BuyerParameters): Promise<Funding> {
  if ((parameters.grant === undefined) === (parameters.delegationHash === undefined)) {
    throw inputError("INPUT_INVALID", "pass either delegationHash or grant");
  }
  if (parameters.grant !== undefined) return openGrant(client, parameters);
  return openBudget(client, {
    ...parameters,
    delegationHash: parseHex(parameters.delegationHash, "delegationHash", 32),
  });
}

/** A signed payment is a claim on the budget, so the seller does not choose how long it stands. */
function lifetimeOf({ maxTimeoutSeconds }: PaymentRequirements): number {
  const asked = Number.isFinite(maxTimeoutSeconds) ? Math.floor(maxTimeoutSeconds) : MAX_LIFETIME;
  return Math.min(Math.max(asked, MIN_LIFETIME), MAX_LIFETIME);
}

/**
 * Sent even to a seller that did not ask. The rest of a header can be rebuilt from the settling transaction, so this is
 * what keeps an onlooker from collecting the goods with a copy.
 */
function randomIdentifier(): Record<string, unknown> {
  const id = `pay_${bytesToHex(crypto.getRandomValues(new Uint8Array(16))).slice(2)}`;
  return { "payment-identifier": { info: { required: false, id } } };
}
