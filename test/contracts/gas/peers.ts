// What Procura is measured beside: MetaMask's Delegation Framework, a plain transfer and EIP-3009.
import * as terms from "@metamask/delegation-core";
import { encodeContext } from "@procura/sdk/delegation";
import { transferCall } from "@procura/sdk/internal";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import { authorizationTypes } from "@x402/evm";
import { expect } from "chai";
import hre from "hardhat";
import { keccak256, parseSignature, toHex, zeroHash } from "viem";
import { as, chain } from "../support/chain";
import { deployFromMetaMask, deployMetaMask } from "../support/metamask";
import { redeem, signGrant } from "./contexts";
import { DAILY_CAP, END, firstAndSteady, inTurn, PRICE, START, TRANSFER_SELECTOR } from "./world";

/** MetaMask with its nearest five caveats, or with the first two of them. */
export async function createMetaMask(world, caveatCount: 2 | 5) {
  const period = { tokenAddress: world.token, periodAmount: DAILY_CAP, periodDuration: 86_400, startDate: START - 1 };
  const enforcers = Object.entries({
    ERC20PeriodTransferEnforcer: terms.createERC20TokenPeriodTransferTerms(period),
    TimestampEnforcer: terms.createTimestampTerms({ afterThreshold: START - 1, beforeThreshold: END }),
    AllowedTargetsEnforcer: terms.createAllowedTargetsTerms({ targets: [world.token] }),
    AllowedMethodsEnforcer: terms.createAllowedMethodsTerms({ selectors: [TRANSFER_SELECTOR] }),
    NonceEnforcer: terms.createNonceTerms({ nonce: zeroHash }),
  });
  const caveats = await inTurn(caveatCount, async (at) => {
    const [name, encoded] = enforcers[at];
    return { enforcer: (await deployFromMetaMask(world.issuer, name)).address, terms: encoded };
  });
  return { name: `metamask ${caveatCount}`, ...(await deployMetaMask(world.issuer)), caveats };
}

export async function measureMetaMaskRevocation(world, metamask) {
  const { owner, agent } = await world.createPayer(`${metamask.name} revoke`, metamask.accountCode);
  const delegation = await signGrant(metamask, owner, agent);
  const cost = await world.measure([], () => as(owner, metamask.manager).write.disableDelegation([delegation]));
  expect(await metamask.manager.read.disabledDelegations([delegation.hash])).to.equal(true);
  return cost;
}

/** One `redeemDelegations` call for the batch. Every payer delegates straight to the relayer, its cheapest form. */
export async function measureMetaMaskBatches(world, metamask, size: number) {
  const payers = await inTurn(size, async (at) => {
    const payer = await world.createPayer(`${metamask.name} batch ${at}`, metamask.accountCode);
    return { ...payer, context: encodeContext([await signGrant(metamask, payer.owner, world.relayer)]) };
  });
  const settle = (batch) =>
    world.measure(batch, () =>
      redeem(
        world,
        metamask,
        world.relayer,
        batch.map(({ context }) => context),
      ),
    );
  const { steady } = await firstAndSteady(() => settle(payers));
  return { payers: steady, onePayer: await settle(Array(size).fill(payers[0])) };
}

export async function measureTransfer(world) {
  const payer = await world.createPayer("transfer");
  const call = transferCall({ token: world.token, payee: world.seller.address, amount: PRICE });
  return world.measure([payer], () => payer.owner.sendTransaction(call));
}

export async function measureAuthorization(world) {
  const payer = await world.createPayer("authorization");
  const message = {
    from: payer.owner.address,
    to: world.seller.address,
    value: PRICE,
    validAfter: 0n,
    validBefore: BigInt(END),
    nonce: keccak256(toHex("authorization nonce")),
  };
  const domain = { ...USDC_DOMAIN, chainId: chain.chain.id, verifyingContract: world.token };
  const typedData = { domain, types: authorizationTypes, primaryType: "TransferWithAuthorization", message };
  const { v, r, s } = parseSignature(await payer.owner.signTypedData(typedData));
  const token = as(world.relayer, { ...(await hre.artifacts.readArtifact("IFiatToken")), address: world.token });
  return world.measure([payer], () =>
    token.write.transferWithAuthorization([...Object.values(message), Number(v), r, s]),
  );
}
