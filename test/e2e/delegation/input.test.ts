// What plain JavaScript can pass although the types forbid it.
import { grantBudget, redeemDelegation, revokeDelegations, signDelegation } from "@procura/sdk/delegation";
import { signTicket } from "@procura/sdk/payments";
import { zeroAddress, zeroHash } from "viem";
import { beforeAll, expect, it } from "vitest";
import { CENT, OTHER, refusal, SELLER, useDelegationWorld } from "./support";

const world = useDelegationWorld();
let grant;
beforeAll(async () => {
  grant = await world.grant({ payees: [SELLER] });
});

it.each([
  [{ perTxCap: CENT }, "perPaymentCap"],
  [{ recipients: [SELLER] }, "payees"],
  [{ notBefore: 5 }, "startsAt"],
  [{ payees: SELLER }, "payees must be a list"],
])("refuses a budget whose limit would be lost, case %#", async (changes, words) => {
  await refusal(grantBudget(grant.owner, world.budget(grant.agent, changes)), "BUDGET_INVALID", words);
});

it('does not take the text "false" for consent', async () => {
  const { deployment } = world;
  const open = { deployment, delegate: OTHER, caveats: [], unrestricted: "false" };
  await refusal(signDelegation(grant.owner, open), "UNRESTRICTED_DELEGATION");

  const owner = await world.newOwner();
  const authorization = await owner.signAuthorization({ contractAddress: OTHER });
  await world.mined(world.sponsor.sendTransaction({ to: zeroAddress, authorizationList: [authorization] }));
  await refusal(world.grant({ owner, replaceCode: "false" }), "ACCOUNT_HAS_OTHER_CODE");
});

it("takes a parent of null for none", async () => {
  expect((await world.status(await world.grant({ parent: null }))).state).toBe("active");
});

it("names a list that is none", async () => {
  const { deployment } = world;
  const { owner, agent, delegationHash, delegation } = grant;
  await refusal(revokeDelegations(owner, { deployment, delegations: delegationHash }), "INPUT_INVALID", "a list");
  await refusal(revokeDelegations(owner, { deployment, delegations: [grant] }), "INPUT_INVALID", "delegationHash");
  const redemption = { manager: deployment.contracts.WalletDelegate, context: [delegation], calls: world.transfer(1n) };
  await refusal(redeemDelegation(agent, redemption), "MALFORMED_EXECUTION", "a list");
});

it.each([
  [{ deadline: 1_800_000_000_000n }, "not milliseconds"],
  [{ deadline: new Date(1_800_000_000_000) }, "deadline"],
  [{ amount: 0.01 }, "amount"],
  [{ nonce: 1 }, "nonce"],
])("signs no ticket with a mistyped number, case %#", async (changes, words) => {
  const { deployment } = world;
  const order = { token: world.usdc(), payee: SELLER, amount: CENT, deadline: 1_800_000_000n, nonce: 0n };
  const rest = { deployment, delegationHash: grant.delegationHash, resource: zeroHash, redeemer: zeroAddress };
  await refusal(signTicket(grant.agent, { ...order, ...rest, ...changes }), "INPUT_INVALID", words);
});

it("has nothing left in a sub-budget that shares no payee with its parent", async () => {
  const child = await world.grant({ owner: grant.agent, parent: grant.delegationHash, payees: [OTHER] });
  expect(await world.status(child)).toMatchObject({ payees: [], remainingToday: 0n });
});
