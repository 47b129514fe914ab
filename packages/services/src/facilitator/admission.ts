import { walletDelegateAbi } from "@procura/sdk/abis";
import type { ProcuraError } from "@procura/sdk/internal/light";
import { type Address, getAbiItem, toFunctionSelector } from "viem";
import type { Head } from "./chain/node.js";
import type { Call, Outcome } from "./chain/simulator.js";
import { findFault } from "./chain/verdict.js";
import { join, word, wordAt } from "./chain/words.js";
import type { Claim, Job, Payment } from "./job.js";
import { type Held, MAX_OPAQUE_PER_PAYER, type Reserved } from "./journal/reservations.js";
import { type Entry, paymentRow } from "./journal/rows.js";
import { refusal } from "./refusal.js";
import type { Relay } from "./relay/relay.js";
import type { Service } from "./service.js";

const BALANCE_OF = toFunctionSelector("balanceOf(address)");
const GET_USAGE = toFunctionSelector(getAbiItem({ abi: walletDelegateAbi, name: "getUsage" }));

/** A payment that verifies must leave time for the seller's work and a block. The stock facilitator asks the same. */
const VERIFY_MARGIN_SECONDS = 6;

export type Admission = { claim: Claim; payment: Payment; purpose: "verify" | "settle" };

/**
 * Tries a payment on the chain and reserves its amount. Throws if it is refused. Returns the journal's entry if
 * another request with this id was first, and otherwise nothing.
 */
export async function admit(service: Service, relay: Relay, admission: Admission): Promise<Entry | undefined> {
  const { claim, payment, purpose } = admission;
  const { journal, simulator, account } = service;
  const call = { from: await senderOf(service, payment), to: payment.job.to, data: payment.job.data };
  const trial = { call, party: payment.payer, reads: budgetReads(service, claim, payment) };
  const { outcome, reads, head } = await simulator.trial(trial);
  const margin = purpose === "verify" ? VERIFY_MARGIN_SECONDS : 0;
  if (payment.deadline !== undefined && payment.deadline < simulator.timeAfter(head) + margin) {
    throw refusal("PAYMENT_EXPIRED", "the payment has expired, or will before it can settle; sign a new one");
  }
  const fault = await findFault(service, payment.job, outcome);
  if (fault !== undefined) throw fault;

  const row = paymentRow(claim, payment, account.address, Math.max(0, head.number - service.settings.confirmations));
  const reservation = { row, room: roomOf(payment, reads), readAt: head.number, mayRenew: purpose === "settle" };
  let reserved = await journal.reservations.reserve(reservation);
  if (reserved.result === "no-room" || reserved.result === "too-many-opaque") {
    // A payment counts twice from when it is mined until the journal knows that.
    await relay.catchUp();
    reserved = await journal.reservations.reserve(reservation);
  }
  if (reserved.result === "known") return reserved.entry;
  if (reserved.result !== "reserved") throw explain(reserved, admission, reservation.room);
  try {
    await tryAfter(service, reserved.ahead, { job: payment.job, call, head });
  } catch (error) {
    await journal.reservations.cancel(row);
    throw error;
  }
  return undefined;
}

async function senderOf({ account, journal }: Service, { redeemer }: Payment): Promise<Address> {
  if (redeemer === undefined || redeemer === account.address) return account.address;
  if ((await journal.relayers.live()).includes(redeemer)) return redeemer;
  throw refusal("WRONG_REDEEMER", `only ${redeemer} may redeem this payment, and it is not one of our relayers`);
}

/** In the order of `budgetsOf`. */
function budgetReads({ deployment }: Service, { token }: Claim, { payer, limits }: Payment): Call[] {
  const to = deployment.contracts.WalletDelegate;
  const usages = limits.map(({ delegationHash }) => ({ to, data: join(GET_USAGE, delegationHash) }));
  return [{ to: token, data: join(BALANCE_OF, word(payer)) }, ...usages];
}

function roomOf({ limits }: Payment, reads: readonly Outcome[]): bigint[] {
  return reads.map(({ succeeded, data }, at) => {
    if (!succeeded || data.length < 66) return 0n;
    const limit = limits[at - 1];
    return limit === undefined ? wordAt(data, 0) : limit.dailyCap - wordAt(data, 1);
  });
}

/** We cannot read the budget of an unknown enforcer. So the payment is tried again, after those that are reserved. */
async function tryAfter(service: Service, ahead: Held[], trial: { job: Job; call: Call; head: Head }): Promise<void> {
  if (ahead.length === 0 || !service.simulator.isSequential) return;
  const calls = ahead.map(({ relayer, job }) => ({ ...(JSON.parse(job) as Job), from: relayer }));
  const outcomes = await service.simulator.run([...calls, trial.call], trial.head);
  const fault = await findFault(service, trial.job, outcomes.at(-1) as Outcome);
  if (fault !== undefined) throw refusal(fault.code, `after the payments that are under way, ${fault.message}`);
}

function explain(
  reserved: Exclude<Reserved, { result: "reserved" | "known" }>,
  { claim, payment }: Admission,
  room: readonly bigint[],
): ProcuraError {
  if (reserved.result === "identifier-taken") {
    return refusal("PAYMENT_IDENTIFIER_CONFLICT", "the payment identifier was used for another payment");
  }
  if (reserved.result === "cooling-down") {
    const message = `a payment of ${payment.payer} has failed on chain; try again in ${reserved.seconds} seconds`;
    return refusal("PAYER_COOLING_DOWN", message);
  }
  if (reserved.result === "too-many-opaque") {
    const message = `${payment.payer} has ${MAX_OPAQUE_PER_PAYER} payments under custom caveats or contract signatures under way; try again`;
    return refusal("TOO_MANY_PENDING", message);
  }
  const limit = payment.limits[reserved.budget - 1];
  const figures = `${room[reserved.budget]} is left, ${reserved.held} of it is reserved, and ${claim.amount} is asked`;
  return limit === undefined
    ? refusal("INSUFFICIENT_FUNDS", `the balance of ${payment.payer} is too low: ${figures}`)
    : refusal("DAILY_CAP_EXCEEDED", `daily limit of delegation ${limit.delegationHash} reached: ${figures}`);
}
