// MetaMask's Delegation Framework on the devnet, from the bytecode in its npm package.
import * as abis from "@metamask/delegation-abis";
import * as bytecodes from "@metamask/delegation-abis/bytecode";
import { createERC20TokenPeriodTransferTerms } from "@metamask/delegation-core";
import { encodeContext, signDelegation } from "@procura/sdk/delegation";
import { encodeFunctionData, getAddress, toHex, zeroAddress } from "viem";
import { CENT, DAY } from "./world";

const ENFORCERS = [
  "ValueLte",
  "ERC20TransferAmount",
  "AllowedCalldata",
  "Timestamp",
  "Redeemer",
  "ERC20PeriodTransfer",
];

export async function deployMetaMask(world, moreEnforcers = []) {
  const { devnet, sponsor } = world;
  const mined = async (sent) => devnet.client.waitForTransactionReceipt({ hash: await sent });
  const deploy = async (name, args = []) =>
    getAddress(
      (await mined(sponsor.deployContract({ abi: abis[name], bytecode: bytecodes[name], args }))).contractAddress,
    );

  const DelegationManager = await deploy("DelegationManager", [sponsor.address]);
  const accountCode = await deploy("EIP7702StatelessDeleGator", [DelegationManager, zeroAddress]);
  const caveatEnforcers = {};
  for (const name of [...ENFORCERS, ...moreEnforcers])
    caveatEnforcers[`${name}Enforcer`] = await deploy(`${name}Enforcer`);

  /** Has an account run MetaMask's EIP-7702 code. */
  async function adopt(owner) {
    const authorizationList = [await owner.signAuthorization({ contractAddress: accountCode })];
    await mined(sponsor.sendTransaction({ to: sponsor.address, authorizationList }));
    return owner;
  }

  /** What the wallet answers to an `erc20-token-periodic` request for 0.05 a day. */
  async function createGrant() {
    const [owner, agent] = [await devnet.createWallet({ usdc: 1000n * CENT }), await devnet.createWallet()];
    await adopt(owner);
    const data = { tokenAddress: devnet.usdc.address, periodAmount: 5n * CENT, periodDuration: DAY };
    const terms = createERC20TokenPeriodTransferTerms({ ...data, startDate: (await world.now()) - 60 });
    const delegation = await signDelegation(owner, {
      deployment: { chainId: devnet.chainId, contracts: { WalletDelegate: DelegationManager } },
      delegate: agent.address,
      caveats: [{ enforcer: caveatEnforcers.ERC20PeriodTransferEnforcer, terms, args: "0x" }],
    });
    const permission = {
      type: "erc20-token-periodic",
      isAdjustmentAllowed: true,
      data: { ...data, periodAmount: toHex(data.periodAmount) },
    };
    const context = encodeContext([delegation]);
    return {
      owner,
      agent,
      grant: {
        chainId: toHex(devnet.chainId),
        to: agent.address,
        permission,
        context,
        delegationManager: DelegationManager,
      },
    };
  }

  /** A multisig with one signer. It has no key of its own, so it signs only by ERC-1271. */
  async function deployWalletOf(signer) {
    const initialize = encodeFunctionData({
      abi: abis.MultiSigDeleGator,
      functionName: "initialize",
      args: [[signer], 1n],
    });
    return deploy("ERC1967Proxy", [await deploy("MultiSigDeleGator", [DelegationManager, zeroAddress]), initialize]);
  }
  return { environment: { DelegationManager, caveatEnforcers }, adopt, createGrant, deployWalletOf };
}
