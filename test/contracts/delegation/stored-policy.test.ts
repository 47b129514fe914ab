import { ROOT_AUTHORITY } from "@procura/sdk/delegation";
import { expect } from "chai";
import hre from "hardhat";
import { getAddress, maxUint64, maxUint128, maxUint256, pad, toHex, zeroAddress } from "viem";
import { chain, expectRevert } from "../support/chain";
import {
  counter,
  during,
  grant,
  limit,
  methods,
  payees,
  redeem,
  sign,
  spied,
  targets,
  transfer,
  words,
} from "../support/grants";
import { setUp } from "../support/procura";
import { agent, balanceOf, manager, odd, owner, seller, usdc, useStage } from "../support/stage";

const ALL_ONES = { address: getAddress(`0x${"ff".repeat(20)}`) };
const NO_RULES = {
  token: zeroAddress,
  dailyCap: 0n,
  perTxCap: 0n,
  notBefore: 0n,
  notAfter: 0n,
  hasNonce: false,
  startNonce: 0n,
  targets: [],
  methods: [],
  recipients: [],
  hooked: [],
};

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const accounts = (count, first) =>
  many(count, (index) => ({ address: getAddress(pad(toHex(first + index), { size: 20 })) }));
const selectors = (count) => many(count, (index) => toHex(0xffffffff - index));

async function expectPolicy(caveats, fields) {
  const { hash } = await grant(caveats);
  const parties = { delegator: owner.address, delegate: agent.address, authority: ROOT_AUTHORITY };
  expect(await manager.read.getPolicy([hash])).to.deep.equal({ ...parties, ...NO_RULES, ...fields });
}

describe("WalletDelegate: a stored policy", () => {
  useStage();

  it("is empty without caveats", () => expectPolicy([], {}));

  it("keeps the smallest value of each field", () =>
    expectPolicy([limit(1n, 1n, { address: zeroAddress }), during(0, 1), counter(0n), methods("0x00000000")], {
      dailyCap: 1n,
      perTxCap: 1n,
      notAfter: 1n,
      hasNonce: true,
      methods: ["0x00000000"],
    }));

  const largest = (length = 255) => [
    [limit(maxUint128, maxUint128, ALL_ONES), { token: ALL_ONES.address, dailyCap: maxUint128, perTxCap: maxUint128 }],
    [during(maxUint64, maxUint64), { notBefore: maxUint64, notAfter: maxUint64 }],
    [counter(maxUint64), { hasNonce: true, startNonce: maxUint64 }],
    [
      targets(ALL_ONES, ...accounts(length - 1, 1)),
      { targets: [ALL_ONES, ...accounts(length - 1, 1)].map((one) => one.address) },
    ],
    [methods(...selectors(length)), { methods: selectors(length) }],
    [payees(...accounts(length, 1_000)), { recipients: accounts(length, 1_000).map((one) => one.address) }],
    [spied("0xffff"), { hooked: [spied("0xffff")] }],
  ];

  it("keeps the largest value of each field, and none spills into its neighbour", async () => {
    for (const [caveat, fields] of largest()) await expectPolicy([caveat], fields);
  });

  it("keeps the largest values of all fields together, with lists that nearly fill a record", () =>
    expectPolicy(
      largest(250).map(([caveat]) => caveat),
      Object.assign({}, ...largest(250).map(([, fields]) => fields)),
    ));

  it("leaves a value too large for its field to the enforcer, whole", async () => {
    const oversized = [
      limit(maxUint128 + 1n, 1n),
      limit(maxUint256),
      counter(maxUint64 + 1n),
      targets(...accounts(256, 1)),
      methods(...selectors(256)),
      payees(...accounts(256, 1)),
    ];
    for (const caveat of oversized) await expectPolicy([caveat], { hooked: [caveat] });
  });

  it("leaves the second caveat of a kind to the enforcer, in order", async () => {
    const first = [limit(2n), during(1, 2), targets(usdc), methods("0x00000001"), counter(1n), payees(seller)];
    const second = [payees(agent), counter(2n), methods("0x00000002"), targets(odd), during(3, 4), limit(5n)];
    await expectPolicy([...first, ...second], {
      ...{ token: usdc.address, dailyCap: 2n, perTxCap: 2n, notBefore: 1n, notAfter: 2n },
      ...{ targets: [usdc.address], methods: ["0x00000001"], recipients: [seller.address] },
      ...{ hasNonce: true, startNonce: 1n, hooked: second },
    });
  });

  it("takes 32 caveats and refuses 33", async () => {
    const caveats = many(33, (index) => spied(toHex(index, { size: 1 })));
    await expectPolicy(caveats.slice(1), { hooked: caveats.slice(1) });
    await expectRevert(grant(caveats), "TooManyCaveats", [32n]);
  });

  it("refuses to store a policy larger than a contract, which still works as a signed context", async () => {
    const delegation = await sign([spied(`0x${"00".repeat(24_500)}`)]);
    await expectRevert(setUp(manager, delegation), "PolicyTooLarge");
    await redeem(delegation, transfer(1n));
    expect(await balanceOf(seller)).to.equal(1n);
  });

  it("does not let whoever sends the set-up choose a caveat's args", () =>
    expectPolicy([spied("0x01", "0xbad0")], { hooked: [spied("0x01")] }));

  it("is not stored when gas runs out, and leaves the next one in order", async () => {
    const delegation = await sign([spied(`0x${"00".repeat(20_000)}`)]);
    const sent = manager.write.setupDelegation([delegation, delegation.signature], { gas: 3_000_000n });
    await expectRevert(sent, "PolicyNotStored");
    await expectPolicy([counter(1n)], { hasNonce: true, startNonce: 1n });
  });

  it("is found again on both sides of every length of the nonce that created it", async () => {
    // Nobody can wait for 2^32 set-ups, so the manager's nonce and its counter are moved on together.
    const { address } = manager;
    const slots = await Promise.all(many(10, (slot) => chain.getStorageAt({ address, slot: toHex(slot) })));
    const counterSlot = toHex(slots.indexOf(words(1)));
    for (const id of [2n ** 7n - 1n, 2n ** 8n - 1n, 2n ** 16n - 1n, 2n ** 24n - 1n, 2n ** 32n - 1n, 2n ** 40n - 3n]) {
      await hre.network.provider.send("hardhat_setNonce", [address, toHex(id)]);
      await hre.network.provider.send("hardhat_setStorageAt", [address, counterSlot, words(id)]);
      for (const startNonce of [id, id + 1n]) await expectPolicy([counter(startNonce)], { hasNonce: true, startNonce });
    }
    await expectRevert(grant(), "Panic");
  });
});
