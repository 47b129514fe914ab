// Short ways to write caveats, delegations and calls on the stage.
import { encodeCaveat, encodeContext } from "@procura/sdk/delegation";
import { encodeExecution, managerDomain, managerOf, revocationTypes } from "@procura/sdk/internal";
import { concat, encodeFunctionData, toHex } from "viem";
import { as } from "./chain";
import { setUp, signRaw } from "./procura";
import { agent, deployment, manager, owner, puppet, seller, spy, usdc } from "./stage";

const addressesOf = (list) => list.map(({ address }) => address);
const caveat = (rule) => encodeCaveat(deployment, rule);

export const limit = (dailyCap, perTxCap = dailyCap, token = usdc) =>
  caveat({ type: "spendLimit", token: token.address, dailyCap, perTxCap });
export const during = (notBefore, notAfter) => caveat({ type: "timeWindow", notBefore, notAfter });
export const targets = (...list) => caveat({ type: "allowedTargets", targets: addressesOf(list) });
export const methods = (...selectors) => caveat({ type: "allowedMethods", selectors });
export const payees = (...list) => caveat({ type: "allowedRecipients", recipients: addressesOf(list) });
export const counter = (startNonce) => caveat({ type: "nonce", startNonce });
export const spied = (terms = "0x", args = "0x") => ({ enforcer: spy.address, terms, args });

/** Numbers and addresses as 32-byte words, whether or not they are valid there. */
export const words = (...values) => concat(values.map((value) => toHex(BigInt(value), { size: 32 })));

let salt = 0n;

/** Signs a delegation: by default the owner's to the agent, or below `parent` by its holder. */
export async function sign(caveats = [], { parent = undefined, from = parent?.holder ?? owner, to = agent } = {}) {
  const fields = { delegate: to.address, caveats, parent: parent?.hash, salt: ++salt };
  return { ...(await signRaw(deployment, from, fields)), holder: to, parent };
}

/** Signs a delegation and sets it up. */
export async function grant(caveats = [], parties = {}) {
  const delegation = await sign(caveats, parties);
  await setUp(manager, delegation);
  return delegation;
}

/** The same signed delegation, with other args in each caveat. */
export function withArgs(delegation, args) {
  return { ...delegation, caveats: delegation.caveats.map((one) => ({ ...one, args })) };
}

export function chainOf(leaf) {
  return leaf ? [leaf, ...chainOf(leaf.parent)] : [];
}

export function callTo({ abi, address }, functionName: string, args = []) {
  return { to: address, data: encodeFunctionData({ abi, functionName, args }) };
}

export function transfer(amount, to = seller, token = usdc) {
  return callTo(token, "transfer", [to.address, amount]);
}

/** A call to the puppet, which then makes `calls` itself. */
export function viaPuppet(...calls) {
  return callTo(puppet, "run", [calls.map(({ to }) => to), calls.map(({ data }) => data)]);
}

export function execute(delegation, { to, data = "0x", value = 0n }, sender = delegation.holder) {
  return as(sender, manager).write.executeDelegated([delegation.hash, to, data, value]);
}

/** The arguments of `redeemDelegations` for pairs of a context and its calls. */
export function redemptions(...pairs) {
  const encoded = pairs.map(([, calls]) => encodeExecution([calls].flat()));
  return [pairs.map(([context]) => context), encoded.map(({ mode }) => mode), encoded.map((one) => one.execution)];
}

export function contextOf(leaf) {
  return encodeContext(chainOf(leaf));
}

/** Redeems a signed context for one call, or for a list of them in batch mode. */
export function redeem(delegation, calls, sender = delegation.holder) {
  return as(sender, manager).write.redeemDelegations(redemptions([contextOf(delegation), calls]));
}

export function revoke(delegation, sender = owner) {
  return as(sender, manager).write.revokeDelegation([delegation.hash]);
}

export function signRevocationOf(signer, delegationHashes) {
  const domain = managerDomain(managerOf(deployment));
  const message = { delegationHashes };
  return signer.signTypedData({ domain, types: revocationTypes, primaryType: "Revocation", message });
}

export async function usageOf({ hash }) {
  const [revoked, spentToday, executions] = await manager.read.getUsage([hash]);
  return { revoked, spentToday, executions };
}
