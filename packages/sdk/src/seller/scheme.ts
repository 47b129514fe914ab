import type { PaymentOption } from "@x402/core/http";
import type { Network, PaymentRequirements, Price, SchemeNetworkServer, SupportedKind } from "@x402/core/types";
import { type Address, zeroAddress } from "viem";
import { type Clock, systemClock } from "../core/clock.js";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { integer, list, oneOf, optional } from "../payments/fields.js";
import { parseEscrowOffer, parseOffer } from "../payments/wire.js";
import { guardHooks, heldSale, paymentIdOf } from "./guard.js";
import { parsePrice, resolveToken, type SellerToken } from "./prices.js";
import { issueReceipt, type ReceiptSettings } from "./receipts.js";
import { Sales } from "./sales.js";

export type SellerParameters = {
  deployment: Deployment;
  /** What prices are in. Defaults to the chain's USDC. */
  token?: SellerToken;
  /** Sign a receipt for every sale. */
  receipts?: ReceiptSettings;
  clock?: Clock;
};

export type RouteOffer = Pick<PaymentOption, "price" | "payTo" | "maxTimeoutSeconds"> & {
  /** Defaults to both, or to `erc7710` alone for a token without an EIP-712 domain. Empty offers only the escrow. */
  methods?: readonly ("erc7710" | "eip3009")[];
  /** Also offer to have the payment held. */
  escrow?: { deliverySeconds: number; challengeWindow: number; arbiter?: Address };
};

export type SellerScheme = SchemeNetworkServer & {
  network: Network;
  /** A route's `accepts`. A bad price or payee is refused here, at start-up. */
  accepts(offer: RouteOffer): PaymentOption[];
};

const METHODS = ["erc7710", "eip3009"];
const readMethods = optional(list(oneOf(METHODS), METHODS.length));

const SETTLE_AFTER_HANDLER = { supported: ["authorization"], default: "authorization" } as const;

/** The `exact` scheme for an `x402ResourceServer`. It takes delegated payments and plain EIP-3009 ones. */
export function createSellerScheme(parameters: SellerParameters): SellerScheme {
  const { deployment, receipts, clock = systemClock } = parameters;
  if (receipts !== undefined && typeof receipts?.signer?.signTypedData !== "function") {
    throw inputError("INPUT_INVALID", "receipts.signer must be an account that signs typed data");
  }
  const token = resolveToken(deployment.chainId, parameters.token);
  const network: Network = `eip155:${deployment.chainId}`;
  const sales = new Sales(clock);
  const issued = new WeakMap<object, unknown>();

  return {
    scheme: "exact",
    network,
    defaultAssetTransferMethod: "erc7710",
    paymentFlows: { erc7710: SETTLE_AFTER_HANDLER, eip3009: SETTLE_AFTER_HANDLER },
    schemeHooks: guardHooks(sales, deployment.contracts.EscrowVault),
    accepts: (offer) => listOptions(deployment, token, offer),
    getAssetDecimals: (asset) => (asset.toLowerCase() === token.address.toLowerCase() ? token.decimals : undefined),

    async parsePrice(price, on) {
      if (on !== network) throw inputError("CHAIN_MISMATCH", `the route is on ${on}, but the scheme is on ${network}`);
      return parsePrice(price, token);
    },

    enhancePaymentRequirements: async (requirements, kind) => enhance(requirements, kind, receipts !== undefined),

    async enrichSettlementPayload(context) {
      if (receipts === undefined) return undefined;
      const sale = heldSale(sales, context);
      // Only a kept response is repeated with the receipt that was signed for it.
      if (sale !== undefined && sale.response === undefined) sale.receipt = undefined;
      const receipt = sale?.receipt ?? (await issueReceipt(deployment, receipts, context));
      if (sale !== undefined) sale.receipt = receipt;
      issued.set(context.paymentPayload, receipt);
      const { requestHash, responseHash, signature } = receipt;
      return { receipt: { requestHash, responseHash, signature } };
    },

    async enrichSettlementResponse(context) {
      const paymentId = paymentIdOf(context);
      const receipt = issued.get(context.paymentPayload) ?? sales.get(paymentId)?.receipt;
      // x402 drops all of this if one member is there already.
      const isNew = ([key, value]: [string, unknown]): boolean => !!value && !(key in (context.result.extra ?? {}));
      return Object.fromEntries(Object.entries({ paymentId, receipt }).filter(isNew));
    },
  };
}

function enhance(requirements: PaymentRequirements, kind: SupportedKind, hasReceipts: boolean): PaymentRequirements {
  const { facilitatorAddresses, delegationManagers } = kind.extra ?? {};
  const isDelegated = (requirements.extra.assetTransferMethod ?? "erc7710") === "erc7710";
  // x402 matches a payment to the first offer whose `extra` it contains, so an offer without escrow has to say so.
  const delegated = { assetTransferMethod: "erc7710", facilitatorAddresses, delegationManagers, escrow: false };
  const members = Object.entries({
    ...(isDelegated && delegated),
    ...requirements.extra,
    receipt: hasReceipts || undefined,
  });
  const enhanced = { ...requirements, extra: Object.fromEntries(members.filter(([, value]) => value !== undefined)) };
  parseOffer(enhanced, "requirements");
  return enhanced;
}

/** ERC-7710 comes first: MetaMask's buyer takes only the first offer, and the stock one answers any with EIP-3009. */
function listOptions({ chainId, contracts }: Deployment, token: SellerToken, offer: RouteOffer): PaymentOption[] {
  const { price, maxTimeoutSeconds, escrow } = offer;
  const payTo = typeof offer.payTo === "function" ? offer.payTo : parseAddress(offer.payTo, "payTo");
  if (payTo === zeroAddress) throw inputError("ADDRESS_INVALID", "payTo is the zero address");
  optional(integer(1, Number.MAX_SAFE_INTEGER))(maxTimeoutSeconds, "maxTimeoutSeconds");
  const { name, version } = typeof price === "function" ? token : (parsePrice(price as Price, token).extra ?? {});
  const hasDomain = name !== undefined && version !== undefined;
  const methods = readMethods(offer.methods, "methods") ?? (hasDomain ? METHODS : ["erc7710"]);
  if (methods.includes("eip3009") && !hasDomain) {
    throw inputError("TOKEN_REQUIRED", "EIP-3009 needs the token's EIP-712 name and version; pass them with token");
  }

  const extras: Record<string, unknown>[] = methods.map((assetTransferMethod) => ({ assetTransferMethod }));
  if (escrow !== undefined) {
    const terms = { ...escrow, arbiter: parseAddress(escrow.arbiter ?? zeroAddress, "escrow.arbiter") };
    extras.push({
      assetTransferMethod: "erc7710",
      escrow: parseEscrowOffer({ ...terms, vault: contracts.EscrowVault }, "escrow"),
    });
  }
  if (extras.length === 0) throw inputError("INPUT_INVALID", "a route needs a method or an escrow");
  return extras.map((extra) => ({
    scheme: "exact",
    network: `eip155:${chainId}`,
    price,
    payTo,
    maxTimeoutSeconds,
    extra,
  }));
}
