import {
  type Address,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  hashStruct,
  parseAbiParameters,
  type TypedDataDefinition,
  type TypedDataDomain,
} from "viem";
import { inputError } from "../core/errors.js";

/** The `authority` of a delegation that an account grants in its own right. */
export const ROOT_AUTHORITY: Hex = `0x${"ff".repeat(32)}`;

/** The `delegate` of a delegation that anyone may use. */
export const ANY_DELEGATE: Address = "0x0000000000000000000000000000000000000a11";

/** `terms` are signed by the delegator; `args` are added by the redeemer. */
export type Caveat = { enforcer: Address; terms: Hex; args: Hex };

/** The wire format of MetaMask's Delegation Framework. `authority` is the parent's hash, or `ROOT_AUTHORITY`. */
export type Delegation = {
  delegate: Address;
  delegator: Address;
  authority: Hex;
  caveats: readonly Caveat[];
  salt: bigint;
  signature: Hex;
};

export type UnsignedDelegation = Omit<Delegation, "signature">;

/** A delegation manager: ours or, for an ERC-7715 grant, a wallet's. */
export type Manager = { chainId: number; address: Address };

const types = {
  Delegation: [
    { name: "delegate", type: "address" },
    { name: "delegator", type: "address" },
    { name: "authority", type: "bytes32" },
    { name: "caveats", type: "Caveat[]" },
    { name: "salt", type: "uint256" },
  ],
  Caveat: [
    { name: "enforcer", type: "address" },
    { name: "terms", type: "bytes" },
  ],
} as const;

const contextParameters = parseAbiParameters([
  "Delegation[] chain",
  "struct Delegation { address delegate; address delegator; bytes32 authority; Caveat[] caveats; uint256 salt; bytes signature; }",
  "struct Caveat { address enforcer; bytes terms; bytes args; }",
]);

export function managerDomain({ chainId, address }: Manager): TypedDataDomain {
  return { name: "DelegationManager", version: "1", chainId, verifyingContract: address };
}

/** A delegation's id. It covers neither the signature nor the caveats' `args`. */
export function hashDelegation(delegation: UnsignedDelegation): Hex {
  return hashStruct({ types, primaryType: "Delegation", data: delegation });
}

export function delegationTypedData(
  manager: Manager,
  { delegate, delegator, authority, caveats, salt }: UnsignedDelegation,
): TypedDataDefinition<typeof types, "Delegation"> {
  const signedCaveats = caveats.map(({ enforcer, terms }) => ({ enforcer, terms }));
  const message = { delegate, delegator, authority, caveats: signedCaveats, salt };
  return { domain: managerDomain(manager), types, primaryType: "Delegation", message };
}

/** The ERC-7710 permission context of a chain of delegations, leaf first. */
export function encodeContext(chain: readonly Delegation[]): Hex {
  return encodeAbiParameters(contextParameters, [chain]);
}

export function decodeContext(context: Hex): readonly Delegation[] {
  try {
    return decodeAbiParameters(contextParameters, context)[0];
  } catch (cause) {
    throw inputError("MALFORMED_CONTEXT", "the permission context is not an ABI-encoded list of delegations", cause);
  }
}
