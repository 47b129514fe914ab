// Calls to SageRegistry, with its errors explained.
import {
  type Address,
  BaseError,
  type Client,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionReturnType,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  type Hex,
  isAddress,
  type TransactionReceipt,
} from "viem";
import { call, getChainId, getCode, readContract } from "viem/actions";
import { decodeRevert, type Revert, revertToError } from "../core/contract-error.js";
import { inputError, type ProcuraError } from "../core/errors.js";
import { type RevertDecoder, type SigningClient, transact, withDecodedRevert } from "../core/transaction.js";
import { sageRegistryAbi as abi } from "../generated/abis/SageRegistry.js";

type Abi = typeof abi;
type View = "view" | "pure";
type ViewName = ContractFunctionName<Abi, View>;
type WriteName = ContractFunctionName<Abi, "nonpayable">;

export type RegistryParameters = {
  /** The address of SageRegistry. */
  registry: Address;
};

const EXPLANATIONS: Record<string, (args: Revert["args"]) => string> = {
  AgentNotFound: () => "no such agent is registered; check the DID, the registry's address and the chain",
  NotAgentOwner: ({ caller, owner }) => `the agent belongs to ${owner}, not to ${caller}`,
  AgentAlreadyDeactivated: () => "the agent is deactivated already",
  AgentNotDeactivated: () => "the agent is active already",
  InvalidDID: () =>
    "the DID is malformed: write did:<method>:<id> in letters, digits, . - _ : and %XX, or did:sage:ethereum:0x<address>[:<n>]",
  DIDAlreadyRegistered: () => "the DID is registered already; leave it out to get the next free one",
  DIDOfAnotherAddress: ({ caller }) => `the DID is reserved for the address in it, which is not ${caller}`,
  NameRequired: () => "an agent needs a name",
  FieldTooLong: ({ field, length, limit }) => `the ${field} has ${length} bytes, and the limit is ${limit}`,
  InvalidKeyCount: ({ count, limit }) => `an agent has 1 to ${limit} keys, and this would leave it with ${count}`,
  InvalidKeyData: ({ keyHash }) => `key ${keyHash} is malformed: ECDSA keys have 33 or 65 bytes, and the others 32`,
  InvalidKeyProof: ({ keyHash }) => `key ${keyHash} did not sign its challenge for this owner, registry and chain`,
  DuplicateKey: ({ keyHash }) => `the agent would list key ${keyHash} twice`,
  KeyNotApproved: ({ keyHash }) => `the administrator has not approved key ${keyHash}; prove it on chain instead`,
  KeyIsRevoked: ({ keyHash }) => `key ${keyHash} is revoked for good; rotate to a new key`,
  EnforcedPause: () => "the administrator has paused registration; existing agents can still be managed",
  OwnableUnauthorizedAccount: ({ account }) => `${account} is not the registry's administrator`,
};

/** Refusals of a value that no state of the chain would make acceptable. */
const INPUT_ERRORS = ["InvalidDID", "NameRequired", "FieldTooLong", "InvalidKeyData", "ProofCountMismatch"];

/** viem's names for an answer that is empty or has another shape than the ABI's. */
const UNDECODABLE = /ZeroData|AbiDecoding|OutOfBounds|IntegerOutOfRange|InvalidBytesBoolean/;

function notARegistry(address: Address, cause?: unknown): ProcuraError {
  return inputError("REGISTRY_NOT_FOUND", `there is no agent registry at ${address} on this chain`, cause);
}

/** Without an address, a node would run the call's data as code. */
function requireAddress(registry: Address): void {
  if (isAddress(registry, { strict: false })) return;
  throw inputError("REGISTRY_NOT_FOUND", "registry must be the address of SageRegistry");
}

function decoderFor(registry: Address): RevertDecoder {
  return (data) => {
    const revert = decodeRevert(abi, data);
    if (revert === undefined) return notARegistry(registry);
    const error = revertToError(revert, ({ name, args }) => EXPLANATIONS[name]?.(args));
    return INPUT_ERRORS.includes(revert.name) ? Object.assign(error, { kind: "input" }) : error;
  };
}

export async function readRegistry<Name extends ViewName>(
  client: Client,
  registry: Address,
  functionName: Name,
  args: ContractFunctionArgs<Abi, View, Name>,
): Promise<ContractFunctionReturnType<Abi, View, Name>> {
  requireAddress(registry);
  const read = () => readContract(client, { address: registry, abi, functionName, args } as never);
  try {
    return (await withDecodedRevert(decoderFor(registry), read)) as ContractFunctionReturnType<Abi, View, Name>;
  } catch (error) {
    const isUndecodable = error instanceof BaseError && error.walk((link) => UNDECODABLE.test((link as Error).name));
    throw isUndecodable ? notARegistry(registry, error) : error;
  }
}

export function encodeCall<Name extends WriteName>(
  functionName: Name,
  args: ContractFunctionArgs<Abi, "nonpayable", Name>,
): Hex {
  return encodeFunctionData({ abi, functionName, args } as EncodeFunctionDataParameters);
}

export async function writeRegistry(client: SigningClient, registry: Address, data: Hex): Promise<TransactionReceipt> {
  requireAddress(registry);
  // A call to an address without code would succeed and do nothing.
  if ((await getCode(client, { address: registry })) === undefined) throw notARegistry(registry);
  return transact(client, { to: registry, data }, decoderFor(registry));
}

/** Throws what `writeRegistry` would, and sends nothing. */
export async function simulateWrite(client: SigningClient, registry: Address, data: Hex): Promise<void> {
  const request = { to: registry, data, account: client.account.address, batch: false };
  await withDecodedRevert(decoderFor(registry), () => call(client, request));
}

export async function chainIdOf(client: Client): Promise<number> {
  return client.chain?.id ?? getChainId(client);
}
