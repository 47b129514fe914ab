// The scenarios of targets.ts, for Procura and for MetaMask.
import { measureRedemption } from "./contexts";
import { measureEd25519 } from "./ed25519";
import { measureMetaMaskBatches, measureMetaMaskRevocation } from "./peers";
import { createProcura, measureBatches, measureExecution, measureTicket } from "./procura";
import { measureRegistry } from "./registry";
import { createWorld, isolated } from "./world";

const BATCH_SIZE = 50;

/** `first` holds the first use of the scenarios that have one, and `batches` a row for each of `batchSizes`. */
export async function measureProcura(world, procura, batchSizes = [BATCH_SIZE]) {
  const execute = await measureExecution(world, procura);
  const oneLink = await measureRedemption(world, procura, 1);
  const threeLinks = await measureRedemption(world, procura, 3);
  const ticket = await measureTicket(world, procura);
  const batches = await measureBatches(world, procura, batchSizes);
  const batch = batches.find(({ size }) => size === BATCH_SIZE);
  const scenarios = {
    execute_steady: execute.steady,
    setup_and_first: {
      gas: execute.setup.gas + execute.first.gas,
      calldataBytes: execute.setup.calldataBytes + execute.first.calldataBytes,
    },
    redeem_1_link: oneLink.steady,
    redeem_3_links: threeLinks.steady,
    revoke: execute.revoke,
    settle_single: ticket.steady,
    batch_50_payers: batch.payers,
    batch_50_one_payer: batch.onePayer,
  };
  const first = {
    execute_steady: execute.first,
    redeem_1_link: oneLink.first,
    redeem_3_links: threeLinks.first,
    settle_single: ticket.first,
  };
  return { scenarios, first, batches };
}

/** MetaMask has no set-up and no tickets, so a redemption with one link stands for all of those. */
export async function measureMetaMask(world, metamask) {
  const oneLink = await measureRedemption(world, metamask, 1);
  const batch = await measureMetaMaskBatches(world, metamask, BATCH_SIZE);
  return {
    execute_steady: oneLink.steady,
    setup_and_first: oneLink.first,
    redeem_1_link: oneLink.steady,
    redeem_3_links: (await measureRedemption(world, metamask, 3)).steady,
    revoke: await measureMetaMaskRevocation(world, metamask),
    settle_single: oneLink.steady,
    batch_50_payers: batch.payers,
    batch_50_one_payer: batch.onePayer,
  };
}

/** Procura's figure for every target. */
export function measureTargets() {
  return isolated(async () => {
    const world = await createWorld("plain");
    const { scenarios } = await measureProcura(world, await createProcura(world));
    return { ...scenarios, ed25519_verify: await measureEd25519(), register_3_keys: await measureRegistry() };
  });
}
