import { x402FacilitatorAbi } from "@procura/sdk/abis";
import { fields, getDirectPaymentId, type ReceiptProof, signatureBytes } from "@procura/sdk/internal";
import { ProcuraError } from "@procura/sdk/internal/light";
import { type Address, encodeFunctionData, type Hex, hashTypedData, parseAbi, size, slice } from "viem";
import { AUTHORIZATION_USED, logPattern, transferPattern } from "../chain/proof.js";
import { checkSignature } from "../chain/signatures.js";
import type { Claim, Job, Payment } from "../job.js";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { checkedReceipt } from "./receipts.js";
import { fingerprintOf, PAYLOAD, type PaymentRequest, requireOffered } from "./request.js";

type Authorization = { from: Address; to: Address; value: bigint; validAfter: bigint; validBefore: bigint; nonce: Hex };
type Signed = { authorization: Authorization; signature: Hex };

const { address, bytes32, record, uint } = fields;
const readSigned = record<Signed>({
  authorization: record({
    from: address,
    to: address,
    value: uint,
    validAfter: uint,
    validBefore: uint,
    nonce: bytes32,
  }),
  signature: signatureBytes,
});

const TYPES = {
  TransferWithAuthorization: [
    { name: "from", type: "address" },
    { name: "to", type: "address" },
    { name: "value", type: "uint256" },
    { name: "validAfter", type: "uint256" },
    { name: "validBefore", type: "uint256" },
    { name: "nonce", type: "bytes32" },
  ],
} as const;
const keyAbi = parseAbi([
  "function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, uint8, bytes32, bytes32)",
]);
const contractAbi = parseAbi([
  "function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)",
]);

/** Reads a plain EIP-3009 payment, as the stock x402 client makes it. */
export function claimAuthorization(
  service: Service,
  request: PaymentRequest,
): Pick<Claim, "id" | "fingerprint" | "resolve"> {
  const signed = readSigned(request.payload, PAYLOAD);
  const { from, to, value, nonce } = signed.authorization;
  const { token } = request.offer;
  requireOffered(request.offer, { token, payee: to, amount: value });
  const id = getDirectPaymentId({ payer: from, token, nonce });
  const fingerprint = fingerprintOf(token, ...Object.values(signed.authorization), signed.signature);
  return { id, fingerprint, resolve: () => resolve(service, request, id, signed) };
}

async function resolve(service: Service, request: PaymentRequest, id: Hex, signed: Signed): Promise<Payment> {
  const { authorization, signature } = signed;
  const { from, to, value, validBefore, nonce } = authorization;
  const { token } = request.offer;
  const domain = { ...tokenDomain(request), chainId: service.deployment.chainId, verifyingContract: token };
  const digest = hashTypedData({
    domain,
    types: TYPES,
    primaryType: "TransferWithAuthorization",
    message: authorization,
  });
  if (!(await checkSignature(service.simulator, { signer: from, digest, signature }))) {
    throw refusal("INVALID_SIGNATURE", `the authorization is not signed by ${from}`);
  }
  const receipt = await checkedReceipt(service, id, request);
  const job: Job = {
    kind: "authorization",
    to: receipt ? service.deployment.contracts.X402Facilitator : token,
    data: receipt ? encodeWithReceipt(token, signed, receipt) : encodeForToken(signed),
    event: logPattern(token, [AUTHORIZATION_USED, from, nonce]),
    transfer: transferPattern(token, from, to, value),
    // A token asks an account that has code, as under EIP-7702, even about a signature by its key.
    opaque: (await service.node.request<Hex>("eth_getCode", from, "latest")) !== "0x",
    callsPayee: receipt?.isByContract,
  };
  return { payer: from, deadline: validBefore - 1n, limits: [], job };
}

function tokenDomain({ extra: { name, version } }: PaymentRequest): { name: string; version: string } {
  if (typeof name === "string" && typeof version === "string") return { name, version };
  const field = `paymentRequirements.extra.${typeof name === "string" ? "version" : "name"}`;
  const message = `${field} must give the token's EIP-712 domain`;
  throw new ProcuraError("INVALID_PAYMENT_REQUIREMENTS", message, { kind: "input", details: { field } });
}

function encodeForToken({ authorization, signature }: Signed): Hex {
  const { from, to, value, validAfter, validBefore, nonce } = authorization;
  const args = [from, to, value, validAfter, validBefore, nonce] as const;
  if (size(signature) !== 65) return encodeFunctionData({ abi: contractAbi, args: [...args, signature] });
  const [r, s, v] = [slice(signature, 0, 32), slice(signature, 32, 64), Number(slice(signature, 64))];
  return encodeFunctionData({ abi: keyAbi, args: [...args, v, r, s] });
}

function encodeWithReceipt(token: Address, { authorization, signature }: Signed, receipt: ReceiptProof): Hex {
  const { from: payer, to: payee, value: amount, ...rest } = authorization;
  const args = [{ payer, token, payee, amount, ...rest, authorization: signature }, receipt] as const;
  return encodeFunctionData({ abi: x402FacilitatorAbi, functionName: "settlePaymentWithReceipt", args });
}
