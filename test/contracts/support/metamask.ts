// MetaMask's Delegation Framework, deployed from the bytecode in its npm package.
import * as abis from "@metamask/delegation-abis";
import * as bytecodes from "@metamask/delegation-abis/bytecode";
import { zeroAddress } from "viem";
import { chain, deploy } from "./chain";

export function deployFromMetaMask(client, name: string, args = []) {
  return deploy(client, { abi: abis[name], bytecode: bytecodes[name] }, args);
}

/** `deployment` names its manager in WalletDelegate's place, so that `signRaw` signs for it. */
export async function deployMetaMask(client) {
  const manager = await deployFromMetaMask(client, "DelegationManager", [client.address]);
  // No user operation is sent, so the account needs no entry point.
  const accountCode = await deployFromMetaMask(client, "EIP7702StatelessDeleGator", [manager.address, zeroAddress]);
  const deployment = { chainId: chain.chain.id, contracts: { WalletDelegate: manager.address } };
  return { manager, accountCode: accountCode.address, deployment };
}
