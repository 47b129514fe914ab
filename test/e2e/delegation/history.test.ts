import { NATIVE_TOKEN } from "@procura/sdk";
import { escrowVaultAbi, walletDelegateAbi, x402FacilitatorAbi } from "@procura/sdk/abis";
import {
  ANY_DELEGATE,
  clearAccountCode,
  getAccountCode,
  listDelegations,
  listPayments,
  redeemDelegation,
  revokeAllDelegations,
  revokeDelegations,
} from "@procura/sdk/delegation";
import { ESCROW_ACTIONS, hashEscrowTerms, toVaultTerms, transferCall } from "@procura/sdk/internal";
import { encodeTicket, getPaymentId, signTicket } from "@procura/sdk/payments";
import { zeroAddress, zeroHash } from "viem";
import { describe, expect, it } from "vitest";
import { CENT, ETH, HOUR, OTHER, refusal, SELLER, useDelegationWorld } from "./support";

const world = useDelegationWorld();
const list = (filter, client = world.devnet.client) =>
  listDelegations(client, { deployment: world.deployment, ...filter });
const hashes = (entries) => entries.map(({ delegationHash }) => delegationHash);
const states = async (filter) => (await list(filter)).map(({ status }) => status.state);
const revoke = (by, ...delegations) => revokeDelegations(by, { deployment: world.deployment, delegations });

/** A public node's manners: three blocks and one result a query, and no times in logs. */
const stingyNode = () =>
  world.intercept(undefined, async (request, pass) => {
    if (request.method !== "eth_getLogs") return pass(request);
    const { fromBlock, toBlock } = request.params[0];
    if (toBlock - fromBlock >= 3) throw { code: -32600, message: "block range too wide" };
    const logs = await pass(request);
    if (logs.length > 1 && fromBlock !== toBlock) throw { code: -32005, message: "too many results" };
    return logs.map(({ blockTimestamp: _, ...log }) => log);
  });

describe("listing delegations", () => {
  it("finds an owner's and an agent's, with their states, also on a node that caps logs", async () => {
    const first = await world.grant();
    const { owner, agent } = first;
    const second = await world.grant({ owner });
    const unasked = await world.grant({ agent });
    await revoke(owner, second.delegationHash);
    await world.pay(first, CENT);

    const owned = await list({ owner: owner.address.toLowerCase() });
    expect(owned).toMatchObject([
      { delegation: first.delegation, transactionHash: first.transactionHash, status: { remainingToday: 99n * CENT } },
      { delegation: second.delegation, status: { state: "revoked" } },
    ]);
    expect(hashes(await list({ agent: agent.address }))).toEqual(hashes([first, unasked]));
    expect(hashes(await list({ agent: agent.address, owner: owner.address }))).toEqual(hashes([first]));
    expect(await list({ owner: owner.address, fromBlock: owned[1].blockNumber })).toEqual(owned.slice(1));

    const progress = [];
    expect(await list({ owner: owner.address, onProgress: (step) => progress.push(step) }, stingyNode())).toEqual(
      owned,
    );
    expect(progress.length).toBeGreaterThan(3);
    expect(progress.at(-1).block).toBe(progress.at(-1).lastBlock);
    await refusal(list({}), "INPUT_INVALID");
  });

  it("follows sub-delegations on request, also below an open one, and no others of the same agent", async () => {
    const root = await world.grant();
    const child = await world.grant({ owner: root.agent, parent: root.delegationHash });
    const open = await world.grant({
      owner: child.agent,
      parent: child.delegationHash,
      agent: { address: ANY_DELEGATE },
    });
    const last = await world.grant({ parent: open.delegationHash });
    await world.grant({ owner: root.agent });
    const owner = root.owner.address;
    expect(hashes(await list({ owner }))).toEqual(hashes([root]));
    expect(hashes(await list({ owner, subDelegations: true }))).toEqual(hashes([root, child, open, last]));
    expect(hashes(await list({ owner, agent: child.agent.address }))).toEqual(hashes([child]));
  });

  it("takes nothing unsigned from events", async () => {
    const { owner, agent, delegation: first } = await world.grant();
    await revoke(world.sponsor, { ...first, delegate: world.sponsor.address, signature: "0x" });
    const signed = await world.sign(owner, agent, [world.limit(CENT), { type: "nonce", startNonce: 0n }]);
    const caveats = signed.caveats.map((caveat) => ({ ...caveat, args: `0x${"07".repeat(32)}` }));
    const args = [{ ...signed, caveats, signature: "0xbad0" }, signed.signature];
    const manager = world.deployment.contracts.WalletDelegate;
    await world.mined(
      world.sponsor.writeContract({ address: manager, abi: walletDelegateAbi, functionName: "setupDelegation", args }),
    );

    const listed = await list({ owner: owner.address });
    expect(listed.map(({ delegation, status }) => [delegation, status.state])).toEqual([
      [first, "active"],
      [signed, "active"],
    ]);
    await redeemDelegation(agent, { manager, context: [listed[1].delegation], calls: [world.transfer(CENT)] });
  });
});

describe("revoking all", () => {
  const revokeAll = (owner, sponsor) => revokeAllDelegations(owner, { deployment: world.deployment, sponsor });

  it("ends what could still work, detached ones too, and then has nothing to send", async () => {
    const live = await world.grant();
    const { owner } = live;
    const expiresAt = (await world.now()) + HOUR;
    await world.grant({ owner, expiresAt });
    await revoke(owner, (await world.grant({ owner })).delegationHash);
    const held = await world.grant({ agent: owner });
    await world.jumpTo(expiresAt + 1);
    await clearAccountCode(owner, { deployment: world.deployment });

    expect(await revokeAll(owner)).toEqual({
      delegationHashes: hashes([live]),
      transactionHashes: [expect.any(String)],
    });
    expect(await states({ owner: owner.address })).toEqual(["revoked", "expired", "revoked"]);
    expect((await world.status(held)).state).toBe("active");
    expect(await revokeAll(owner)).toEqual({ delegationHashes: [], transactionHashes: [] });
  });

  it("splits what one transaction cannot hold, for an owner without ETH", async () => {
    const { control, client } = world.devnet;
    const [owner, agent] = [await world.devnet.createWallet(), { address: OTHER }];
    for (let count = 0; count < 12; count++) await world.grant({ owner, agent, sponsor: world.sponsor });
    const { gasLimit } = await client.getBlock();
    await control.setBlockGasLimit({ gasLimit: 130_000n });
    try {
      await control.mine({ blocks: 1 });
      const { transactionHashes } = await revokeAll(owner, world.sponsor);
      expect(transactionHashes.length).toBeGreaterThan(1);
      expect(transactionHashes.length).toBeLessThan(6);
    } finally {
      await control.setBlockGasLimit({ gasLimit });
      await control.mine({ blocks: 1 });
    }
    expect(await states({ owner: owner.address })).toEqual(Array(12).fill("revoked"));
  });
});

describe("clearing the code", () => {
  const clear = (owner, options = {}) => clearAccountCode(owner, { deployment: world.deployment, ...options });

  it.each(["self-sent", "sponsored"])(
    "%s: halts delegations, and the next grant revives the unrevoked",
    async (how) => {
      const sponsor = how === "sponsored" ? world.sponsor : undefined;
      const owner = await world.devnet.createWallet({ usdc: CENT, eth: sponsor ? 0n : ETH });
      const [kept, ended] = [await world.grant({ owner, sponsor }), await world.grant({ owner, sponsor })];
      await revoke(ended.agent, ended.delegationHash);

      expect((await clear(owner, { sponsor })).transactionHash).toBeDefined();
      expect(await world.devnet.client.getCode(owner)).toBeUndefined();
      expect(await states({ owner: owner.address })).toEqual(["detached", "revoked"]);
      await refusal(world.pay(kept, 1n), "ACCOUNT_NOT_DELEGATED");
      expect(await clear(owner, { sponsor })).toEqual({});

      await world.grant({ owner, sponsor });
      await world.pay(kept, 1n);
      await refusal(world.pay(ended, 1n), "REVOKED_DELEGATION");
    },
  );

  it("notices when the transaction succeeds and the code stays", async () => {
    const { owner } = await world.grant();
    const lateSponsor = world.intercept(world.sponsor.account, async (request, pass) => {
      if (request.method === "eth_sendRawTransaction") await world.mined(owner.sendTransaction({ to: OTHER }));
      return pass(request);
    });
    await refusal(clear(owner, { sponsor: lateSponsor }), "AUTHORIZATION_IGNORED");
  });

  it("leaves another wallet's code unless told to", async () => {
    const owner = await world.newOwner();
    const authorizationList = [await owner.signAuthorization({ contractAddress: world.usdc() })];
    await world.mined(world.sponsor.sendTransaction({ to: OTHER, authorizationList }));
    await refusal(clear(owner), "ACCOUNT_HAS_OTHER_CODE");
    await clear(owner, { replaceCode: true });
    expect(await getAccountCode(world.devnet.client, owner)).toBeUndefined();
  });
});

it("lists an owner's payments over every route", async () => {
  const { deployment, sponsor, devnet } = world;
  const { WalletDelegate: manager, X402Facilitator, EscrowVault } = deployment.contracts;
  const grant = await world.grant();
  const { owner, agent, delegationHash } = grant;
  const ethGrant = await world.grant({ owner, token: NATIVE_TOKEN, dailyCap: ETH });
  const deadline = (await world.now()) + HOUR;
  const ticketOf = (amount, changes = {}) =>
    signTicket(agent, {
      ...{ deployment, delegationHash, token: world.usdc(), payee: sponsor.address, amount, nonce: amount },
      ...{ deadline: BigInt(deadline), resource: zeroHash, redeemer: zeroAddress, ...changes },
    });
  const send = (address, abi, functionName, ...args) =>
    world.mined(sponsor.writeContract({ address, abi, functionName, args }));

  const first = await world.pay(grant, 1n);
  await redeemDelegation(agent, {
    manager,
    context: [grant.delegation],
    calls: [world.transfer(2n), world.transfer(0n), world.transfer(3n, OTHER)],
  });
  await send(X402Facilitator, x402FacilitatorAbi, "settleDelegated", delegationHash, await ticketOf(4n));
  const plain = await ticketOf(5n);
  await redeemDelegation(sponsor, { manager, context: encodeTicket(plain), calls: [transferCall(plain)] });
  const terms = { resource: zeroHash, deadline, challengeWindow: 60, arbiter: zeroAddress };
  const escrow = { redeemer: EscrowVault, resource: hashEscrowTerms(terms) };
  const [held, returned] = [await ticketOf(6n, escrow), await ticketOf(7n, escrow)];
  for (const ticket of [held, returned])
    await send(EscrowVault, escrowVaultAbi, "open", delegationHash, ticket, toVaultTerms(terms));
  await send(EscrowVault, escrowVaultAbi, "act", getPaymentId(returned), ESCROW_ACTIONS.indexOf("refund"));
  await world.execute(ethGrant, { to: SELLER, value: 8n });
  await world.pay(await world.grant(), 9n);

  const payments = await listPayments(devnet.client, { deployment, owner: owner.address });
  const { timestamp } = await devnet.client.getBlock({ blockNumber: first.blockNumber });
  expect(payments).toMatchObject([
    {
      route: "execution",
      amount: 1n,
      payee: SELLER,
      token: world.usdc(),
      delegationHash,
      timestamp: Number(timestamp),
    },
    { route: "execution", amount: 2n },
    { route: "execution", amount: 3n, payee: OTHER },
    { route: "ticket", amount: 4n, payee: sponsor.address },
    { route: "ticket", amount: 5n, paymentId: getPaymentId(plain) },
    { route: "escrow", amount: 6n, refunded: false },
    { route: "escrow", amount: 7n, refunded: true },
    { route: "execution", amount: 8n, token: NATIVE_TOKEN, delegationHash: ethGrant.delegationHash },
  ]);
  expect(1000n * CENT - (await world.balanceOf(owner))).toBe(1n + 2n + 3n + 4n + 5n + 6n);
  expect(await listPayments(stingyNode(), { deployment, owner: owner.address, fromBlock: first.blockNumber })).toEqual(
    payments,
  );
});
