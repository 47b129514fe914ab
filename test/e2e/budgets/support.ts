import { getDelegationStatus, grantBudget } from "@procura/sdk/delegation";
import { ed25519Signer } from "@procura/sdk/negotiation";
import { createAgentKey, registerAgent } from "@procura/sdk/registry";
import { hexToBytes, parseEther } from "viem";

export const usdc = (amount: number) => BigInt(Math.round(amount * 1e6));

export const signerOf = (key) => ed25519Signer(hexToBytes(key.privateKey));

/** The code that a call is refused with, or "ok". */
export const outcome = (call: Promise<unknown>) =>
  call.then(
    () => "ok",
    (error) => error.code ?? Promise.reject(error),
  );

/** Owners, agents and budgets on one devnet. */
export function castOn(devnet) {
  const { client, deployment } = devnet;
  const registry = deployment.contracts.SageRegistry;
  return {
    registry,
    newOwner: () => devnet.createWallet({ eth: parseEther("10"), usdc: usdc(100) }),
    status: (delegationHash) => getDelegationStatus(client, { deployment, delegationHash }),
    async newAgent(owner, { name = "scout", moreKeys = [], ...metadata } = {}) {
      const wallet = await devnet.createWallet();
      const key = createAgentKey("ed25519");
      const keys = [key, createAgentKey("ecdsa", wallet.privateKey), ...moreKeys];
      const { did } = await registerAgent(owner, { registry, name, keys, ...metadata });
      return { did, wallet, key, signer: signerOf(key) };
    },
    async grant(owner, { address }, terms = {}) {
      const budget = { token: devnet.usdc.address, dailyCap: usdc(10), expiresAt: "never", ...terms };
      return (await grantBudget(owner, { deployment, agent: address, ...budget })).delegationHash;
    },
  };
}
