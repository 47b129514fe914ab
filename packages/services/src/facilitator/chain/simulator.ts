import { findRevertData } from "@procura/sdk/internal";
import type { Clock } from "@procura/sdk/internal/light";
import { type Address, type Hex, toHex } from "viem";
import { batched, chunks } from "../../shared/batcher.js";
import { answerOf, type ChainNode, type Head, type Log } from "./node.js";

export type Call = { from?: Address; to: Address; data: Hex };

/** `data` is what the call returned or reverted with. `logs` are missing on a node without `eth_simulateV1`. */
export type Outcome = { succeeded: boolean; data: Hex; gasUsed: number; logs?: Log[] };

/**
 * A call to try out, and calls that only read. The reads see the block as it is, before any trial. Trials of one
 * `party` draw on the same funds.
 */
export type Trial = { call: Call; party: string; reads?: readonly Call[] };
export type TrialResult = { outcome: Outcome; reads: Outcome[]; head: Head };

type RpcOutcome = { status: Hex; returnData: Hex; gasUsed: Hex; logs?: Log[]; error?: unknown };

/** Most nodes give one request 50 million gas. */
const GAS_PER_REQUEST = 48_000_000;
const PARALLEL_REQUESTS = 4;
const NO_SUCH_METHOD = /method.*(not found|not supported|does not exist|not available)|unsupported method/i;
const CALL_FAILED = /revert|out of gas|gas required exceeds|invalid opcode|VM Exception/i;

/**
 * Asks the chain itself whether a payment would settle, so that no rule of a contract is written a second time here.
 * Many trials share a request.
 */
export class Simulator {
  /** A trial never fails for what another trial spent, since that one may yet be refused. */
  readonly trial: (trial: Trial) => Promise<TrialResult>;
  /** Whether the node has `eth_simulateV1`. Without it calls are tried one by one, and show no logs. */
  isSequential = true;
  readonly #node: ChainNode;
  readonly #clock: Clock;
  readonly #gas: Hex;
  readonly #callsPerRequest: number;

  /** Every call is cut off at `maxGas`. */
  constructor(node: ChainNode, clock: Clock, maxGas: number) {
    this.#node = node;
    this.#clock = clock;
    this.#gas = toHex(maxGas);
    this.#callsPerRequest = Math.max(1, Math.floor(GAS_PER_REQUEST / maxGas));
    this.trial = batched((trials) => this.#tryAll(trials), {
      size: this.#callsPerRequest,
      parallel: PARALLEL_REQUESTS,
    });
  }

  async detectSupport(): Promise<void> {
    try {
      await this.run([], await this.#node.head());
    } catch (error) {
      const answer = answerOf(error);
      if (answer === undefined || !(answer.code === -32_601 || NO_SUCH_METHOD.test(answer.message))) throw error;
      this.isSequential = false;
    }
  }

  /** The time of the block after `head`, as far as it can be known. */
  timeAfter(head: Head): number {
    return Math.max(Math.floor(this.#clock()), head.timestamp + 1);
  }

  /** What a view returns at the latest block; undefined if it reverts. */
  async read(call: Call): Promise<Hex | undefined> {
    const { succeeded, data } = await this.#callAlone(call, "latest");
    return succeeded ? data : undefined;
  }

  /** Runs `calls` in the block after `head`, each on the state that those before it left. */
  async run(calls: readonly Call[], head: Head): Promise<Outcome[]> {
    if (!this.isSequential) return Promise.all(calls.map((call) => this.#estimateAlone(call, toHex(head.number))));
    const block = {
      blockOverrides: { time: toHex(this.timeAfter(head)), gasLimit: toHex(Number(this.#gas) * (calls.length + 1)) },
      calls: calls.map(({ from, to, data }) => ({ from, to, data, gas: this.#gas })),
    };
    const [result] = await this.#node.request<[{ calls: RpcOutcome[] }]>(
      "eth_simulateV1",
      { blockStateCalls: [block] },
      toHex(head.number),
    );
    return result.calls.map(({ status, returnData, gasUsed, logs = [], error }) => ({
      succeeded: status === "0x1",
      // Nodes differ in where they put revert data.
      data: findRevertData(error) ?? returnData,
      gasUsed: Number(gasUsed),
      logs,
    }));
  }

  /** Like `run`, for any number of calls. Only those that share a request see each other's changes. */
  async runMany(calls: readonly Call[], head: Head): Promise<Outcome[]> {
    return (await Promise.all(chunks(calls, this.#callsPerRequest).map((some) => this.run(some, head)))).flat();
  }

  async #tryAll(trials: Trial[]): Promise<TrialResult[]> {
    const keyOf = ({ to, data }: Call): string => to + data;
    const reads = new Map(trials.flatMap((trial) => trial.reads ?? []).map((read) => [keyOf(read), read]));
    const head = await this.#node.head();
    const outcomes = await this.run([...reads.values(), ...trials.map(({ call }) => call)], head);
    const answers = new Map([...reads.keys()].map((key, at) => [key, outcomes[at] as Outcome]));
    const verdicts = await this.#retryCrowdedOut(trials, outcomes.slice(reads.size), head);
    return trials.map((trial, at) => ({
      outcome: verdicts[at] as Outcome,
      reads: (trial.reads ?? []).map((read) => answers.get(keyOf(read)) as Outcome),
      head,
    }));
  }

  /** Each round leaves out at least one success, so this ends. */
  async #retryCrowdedOut(trials: Trial[], outcomes: Outcome[], head: Head): Promise<Outcome[]> {
    const spenders = new Set<string>();
    const crowdedOut = trials.filter(({ party }, at) => {
      if (!outcomes[at]?.succeeded) return spenders.has(party);
      spenders.add(party);
      return false;
    });
    if (crowdedOut.length === 0 || !this.isSequential) return outcomes;
    const again = await this.run(
      crowdedOut.map(({ call }) => call),
      head,
    );
    const verdicts = await this.#retryCrowdedOut(crowdedOut, again, head);
    return trials.map((trial, at) => verdicts[crowdedOut.indexOf(trial)] ?? (outcomes[at] as Outcome));
  }

  async #estimateAlone(call: Call, block: Hex): Promise<Outcome> {
    const outcome = await this.#callAlone(call, block);
    if (!outcome.succeeded) return outcome;
    const gas = await this.#node.request<Hex>("eth_estimateGas", { ...call, gas: this.#gas }, block);
    return { ...outcome, gasUsed: Number(gas) };
  }

  async #callAlone(call: Call, block: Hex | "latest"): Promise<Outcome> {
    try {
      const data = await this.#node.request<Hex>("eth_call", { ...call, gas: this.#gas }, block);
      return { succeeded: true, data, gasUsed: 0 };
    } catch (error) {
      const answer = answerOf(error);
      if (answer === undefined || !CALL_FAILED.test(answer.message)) throw error;
      return { succeeded: false, data: findRevertData(answer) ?? "0x", gasUsed: 0 };
    }
  }
}
