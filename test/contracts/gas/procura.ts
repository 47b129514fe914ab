// Procura's payment and delegation scenarios.
import { transferCall } from "@procura/sdk/internal";
import { expect } from "chai";
import { keccak256, toHex } from "viem";
import { as } from "../support/chain";
import { batchItem, deployProcura, setUp, ticketOf } from "../support/procura";
import { GAS_LIMIT, signGrant } from "./contexts";
import {
  DAILY_CAP,
  END,
  firstAndSteady,
  inTurn,
  PER_TX_CAP,
  PRICE,
  randomLike,
  START,
  TRANSFER_SELECTOR,
} from "./world";

export async function createProcura(world) {
  const { deployment, manager, facilitator } = await deployProcura(world.relayer);
  const caveats = [
    { type: "spendLimit", token: world.token, dailyCap: DAILY_CAP, perTxCap: PER_TX_CAP },
    { type: "timeWindow", notBefore: START - 1, notAfter: END },
    { type: "allowedTargets", targets: [world.token] },
    { type: "allowedMethods", selectors: [TRANSFER_SELECTOR] },
    { type: "nonce", startNonce: 0n },
  ];
  return { name: "procura", deployment, manager, facilitator, accountCode: manager.address, caveats };
}

/** A payer whose delegation is set up, with a source of tickets as the SDK would sign them. */
async function createBuyer(world, procura, label: string) {
  const payer = await world.createPayer(`procura ${label}`, procura.accountCode);
  const delegation = await signGrant(procura, payer.owner, payer.agent);
  const setup = await world.measure([], () => setUp(procura.manager, delegation));
  let nonce = randomLike(`nonce ${label}`, 12) << 8n;
  const nextTicket = () =>
    ticketOf(procura.deployment, payer.agent, {
      delegationHash: delegation.hash,
      token: world.token,
      payee: world.seller.address,
      amount: PRICE,
      deadline: BigInt(END),
      resource: keccak256(toHex(`resource ${nonce}`)),
      nonce: nonce++,
    });
  return { ...payer, hash: delegation.hash, setup, nextTicket };
}

export async function measureExecution(world, procura) {
  const buyer = await createBuyer(world, procura, "execute");
  const { to, data } = transferCall({ token: world.token, payee: world.seller.address, amount: PRICE });
  const execute = () => as(buyer.agent, procura.manager).write.executeDelegated([buyer.hash, to, data, 0n]);
  const uses = await firstAndSteady(() => world.measure([buyer], execute));
  const revoke = await world.measure([], () => as(buyer.owner, procura.manager).write.revokeDelegation([buyer.hash]));
  expect(await procura.manager.read.getUsage([buyer.hash])).to.deep.equal([true, 2n * PRICE, 2n]);
  return { ...uses, setup: buyer.setup, revoke };
}

export async function measureTicket(world, procura) {
  const buyer = await createBuyer(world, procura, "ticket");
  const settle = async () => procura.facilitator.write.settleDelegated([buyer.hash, await buyer.nextTicket()]);
  return firstAndSteady(() => world.measure([buyer], settle));
}

/** Steady batches of each size, from as many payers and from one. */
export async function measureBatches(world, procura, sizes: number[]) {
  const settle = (buyers) =>
    world.measure(buyers, async () => {
      const tickets = await inTurn(buyers.length, (at) => buyers[at].nextTicket());
      return procura.facilitator.write.batchSettle([tickets.map(batchItem)], { gas: GAS_LIMIT });
    });
  const buyers = await inTurn(Math.max(...sizes), (at) => createBuyer(world, procura, `batch ${at}`));
  for (let at = 0; at < buyers.length; at += 50) await settle(buyers.slice(at, at + 50));

  return inTurn(sizes.length, async (at) => {
    const size = sizes[at];
    const single = await createBuyer(world, procura, `batch of ${size}`);
    await settle([single]);
    return { size, payers: await settle(buyers.slice(0, size)), onePayer: await settle(Array(size).fill(single)) };
  });
}
