import { type Address, encodeFunctionData, type Hex } from "viem";
import { signTypedData } from "viem/actions";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { type SigningClient, transact } from "../core/transaction.js";
import { escrowVaultAbi } from "../generated/abis/EscrowVault.js";
import { x402FacilitatorAbi } from "../generated/abis/X402Facilitator.js";
import { escrowActionTypedData } from "../payments/escrow-terms.js";
import {
  hashJsonRequest,
  hashRequest,
  hashResponse,
  type Receipt,
  type ReceiptRequest,
  receiptTypedData,
  requireBytes,
} from "../payments/receipt.js";
import { ESCROW_ACTIONS, type EscrowAction } from "../payments/wire.js";
import { escrowErrors } from "./errors.js";
import { getEscrow } from "./read.js";

export type EscrowParameters = { deployment: Deployment; paymentId: Hex };

/** Whoever holds it can take this one action on this one escrow, at any time. */
export type SignedEscrowAction = { paymentId: Hex; action: EscrowAction; actor: Address; signature: Hex };

type Sent = { transactionHash: Hex };

/** Takes an action as the client's account. With a `sponsor`, that client sends it and the account needs no ETH. */
export async function actOnEscrow(
  client: SigningClient,
  { sponsor, ...parameters }: EscrowParameters & { action: EscrowAction; sponsor?: SigningClient },
): Promise<Sent> {
  const { deployment, action } = parameters;
  if (sponsor) return sendEscrowAction(sponsor, { deployment, ...(await signEscrowAction(client, parameters)) });
  const args = [idOf(parameters), numberOf(action)] as const;
  return sendTo(
    "EscrowVault",
    client,
    deployment,
    encodeFunctionData({ abi: escrowVaultAbi, functionName: "act", args }),
  );
}

/** Signs an action for `sendEscrowAction` or `relayEscrowAction`. Nothing is sent. */
export async function signEscrowAction(
  client: SigningClient,
  parameters: EscrowParameters & { action: EscrowAction },
): Promise<SignedEscrowAction> {
  const { deployment, action } = parameters;
  const paymentId = idOf(parameters);
  numberOf(action);
  const signature = await signTypedData(client, escrowActionTypedData(deployment, paymentId, action));
  return { paymentId, action, actor: client.account.address, signature };
}

/** Sends another's signed action. Anyone can. */
export async function sendEscrowAction(
  client: SigningClient,
  parameters: SignedEscrowAction & { deployment: Deployment },
): Promise<Sent> {
  const { deployment, action } = parameters;
  const [actor, signature] = [parseAddress(parameters.actor, "actor"), parseHex(parameters.signature, "signature")];
  const args = [idOf(parameters), numberOf(action), actor, signature] as const;
  const data = encodeFunctionData({ abi: escrowVaultAbi, functionName: "actBySignature", args });
  return sendTo("EscrowVault", client, deployment, data);
}

/** Pays out an escrow that is due. Anyone can. */
export async function finalizeEscrow(client: SigningClient, parameters: EscrowParameters): Promise<Sent> {
  const data = encodeFunctionData({ abi: escrowVaultAbi, functionName: "finalize", args: [idOf(parameters)] });
  return sendTo("EscrowVault", client, parameters.deployment, data);
}

/** As the seller, signs and posts the receipt for goods delivered after the sale. That starts the challenge window. */
export async function postEscrowReceipt(
  client: SigningClient,
  parameters: EscrowParameters & {
    request: ReceiptRequest;
    responseBody: Uint8Array | string;
    sponsor?: SigningClient;
  },
): Promise<Sent & { receipt: Receipt }> {
  const { deployment, request, responseBody, sponsor = client } = parameters;
  const { url, method = "GET", body } = request;
  if (!URL.canParse(url)) throw inputError("INPUT_INVALID", "request.url must be a whole URL, with its origin");
  requireBytes(body, "request.body");
  requireBytes(responseBody, "responseBody");
  const { paymentId, seller, token, amount } = await getEscrow(client, parameters);
  const requestHash = (body && hashJsonRequest(method, url, body)) || hashRequest({ method, url });
  const statement = { paymentId, token, amount: String(amount), requestHash, responseHash: hashResponse(responseBody) };
  const receipt = {
    ...statement,
    seller,
    signature: await signTypedData(client, receiptTypedData(deployment, statement)),
  };
  const args = [paymentId, receipt] as const;
  const data = encodeFunctionData({ abi: x402FacilitatorAbi, functionName: "postEscrowReceipt", args });
  return { ...(await sendTo("X402Facilitator", sponsor, deployment, data)), receipt };
}

async function sendTo(
  contract: "EscrowVault" | "X402Facilitator",
  client: SigningClient,
  deployment: Deployment,
  data: Hex,
): Promise<Sent> {
  await requireChain(client, deployment);
  const { transactionHash } = await transact(
    client,
    { to: deployment.contracts[contract], data },
    escrowErrors(client),
  );
  return { transactionHash };
}

function idOf({ paymentId }: { paymentId: Hex }): Hex {
  return parseHex(paymentId, "paymentId", 32);
}

function numberOf(action: EscrowAction): number {
  if (ESCROW_ACTIONS.includes(action)) return ESCROW_ACTIONS.indexOf(action);
  throw inputError("INPUT_INVALID", `action must be one of ${ESCROW_ACTIONS.join(", ")}`);
}
