import { encodeExecution } from "@procura/sdk/internal";
import { expect } from "chai";
import { keccak256, maxUint256, toFunctionSelector, zeroHash } from "viem";
import { as, chain, deploy, expectRevert } from "../support/chain";
import { callTo, grant, sign, signRevocationOf, transfer, usageOf } from "../support/grants";
import { authorize, signForUsdc, ticket } from "../support/payments";
import { agent, balanceOf, manager, owner, relayer, seller, stranger, usdc, useStage } from "../support/stage";

const accountOf = (sender) => as(sender, { abi: manager.abi, address: owner.address });

function batch(sender, calls) {
  const { mode, execution } = encodeExecution(calls);
  return accountOf(sender).write.execute([mode, execution]);
}

describe("WalletDelegate: the account as a wallet", () => {
  useStage();

  it("signs FiatToken's EIP-3009 transfers, which a delegate cannot", async () => {
    await grant();
    const terms = { amount: 5n, validAfter: 0n, validBefore: maxUint256, nonce: zeroHash };
    const payment = { payer: owner.address, payee: seller.address, ...terms };
    const send = async (signer) =>
      usdc.write.transferWithAuthorization([...Object.values(payment), await authorize(signer, payment)]);
    await expectRevert(send(agent), "Error", ["FiatTokenV2: invalid signature"]);
    await send(owner);
    expect(await balanceOf(seller)).to.equal(5n);
  });

  it("signs FiatToken's permits", async () => {
    const permit = { owner: owner.address, spender: seller.address, value: 7n, deadline: maxUint256 };
    const type = "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)";
    await usdc.write.permit([...Object.values(permit), await signForUsdc(owner, type, { ...permit, nonce: 0n })]);
    expect(await usdc.read.allowance([owner.address, seller.address])).to.equal(7n);
  });

  it("answers ERC-1271 for its own key alone", async () => {
    const hash = keccak256("0x01");
    const ask = (signature) => accountOf(relayer).read.isValidSignature([hash, signature]);
    expect(await ask(await owner.account.sign({ hash }))).to.equal("0x1626ba7e");
    expect(await ask(await agent.account.sign({ hash }))).to.equal("0xffffffff");
    expect(await ask("0x")).to.equal("0xffffffff");
  });

  it("receives ETH, also on a stipend of 2,300 gas", async () => {
    const before = await chain.getBalance(owner);
    await stranger.sendTransaction({ to: owner.address, value: 3n, gas: 23_300n });
    expect(await chain.getBalance(owner)).to.equal(before + 3n);
  });

  it("is not the manager, which refuses ETH", () =>
    expectRevert(stranger.sendTransaction({ to: manager.address, value: 3n }), "NotAnAccount"));

  it("receives ERC-721 tokens, which the manager refuses", async () => {
    const nft = await deploy(stranger, "PlainERC721");
    const send = (to) => nft.write.safeTransferFrom([stranger.address, to.address, 1n]);
    await expectRevert(send(manager), "NotAnAccount");
    await send(owner);
    expect(await nft.read.ownerOf([1n])).to.equal(owner.address);
  });

  it("receives ERC-1155 tokens singly and in batches, which the manager refuses", async () => {
    const items = await deploy(stranger, "PlainERC1155");
    for (const send of [
      (to) => items.write.safeTransferFrom([stranger.address, to.address, 1n, 2n, "0x"]),
      (to) => items.write.safeBatchTransferFrom([stranger.address, to.address, [1n], [3n], "0x"]),
    ]) {
      await expectRevert(send(manager), "NotAnAccount");
      await send(owner);
    }
    expect(await items.read.balanceOf([owner.address, 1n])).to.equal(5n);
  });

  it("declares its interfaces", async () => {
    const erc7821 =
      BigInt(toFunctionSelector("execute(bytes32,bytes)")) ^
      BigInt(toFunctionSelector("supportsExecutionMode(bytes32)"));
    const ids = ["0x01ffc9a7", "0x1626ba7e", `0x${erc7821.toString(16).padStart(8, "0")}`, "0x150b7a02", "0x4e2312e0"];
    for (const id of ids) expect(await accountOf(relayer).read.supportsInterface([id]), id).to.equal(true);
    expect(await accountOf(relayer).read.supportsInterface(["0xffffffff"])).to.equal(false);
  });

  it("batches its owner's calls through ERC-7821, all or nothing", async () => {
    const delegation = await grant();
    const calls = [transfer(4n), callTo(manager, "revokeDelegation", [delegation.hash])];
    await expectRevert(batch(owner, [...calls, transfer(maxUint256)]), "Error");
    expect(await balanceOf(seller)).to.equal(0n);
    await batch(owner, calls);
    expect([await balanceOf(seller), (await usageOf(delegation)).revoked]).to.deep.equal([4n, true]);
  });

  it("acts for nobody but its owner and the manager", async () => {
    await grant();
    await expectRevert(batch(agent, [transfer(1n), transfer(1n)]), "AccountUnauthorized");
    const { to, data } = transfer(1n);
    for (const sender of [agent, owner]) {
      await expectRevert(accountOf(sender).write.performCheckedCall([to, 0n, data]), "CallerNotManager", [
        sender.address,
      ]);
    }
  });

  it("refuses every function of the manager, so that no revocation lands in the wrong storage", async () => {
    const [stored, unstored] = [await grant(), await sign()];
    const { hash } = stored;
    const { write, read } = accountOf(owner);
    const calls = [
      () => write.setupDelegation([unstored, unstored.signature]),
      () => write.revokeDelegation([hash]),
      () => write.revokeDelegations([[], [unstored]]),
      async () => write.revokeBySignature([[hash], [], owner.address, await signRevocationOf(owner, [hash])]),
      () => write.executeDelegated([hash, usdc.address, "0x", 0n]),
      async () => write.redeemTicket([hash, await ticket(stored, 1n), owner.address]),
      () => write.redeemDelegations([[], [], []]),
      ...["getPolicy", "getUsage", "getParties", "isTicketSettled"].map((view) => () => read[view]([hash])),
    ];
    for (const call of calls) await expectRevert(call(), "NotTheManager", [manager.address]);
  });
});
