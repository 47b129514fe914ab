// The ECDSA keys that an agent once listed. Taking a key off the registry ends none of its budgets.
import { type Address, type Client, getAbiItem, type Hex, hexToBytes, keccak256, toHex } from "viem";
import { getLogs, getTransaction } from "viem/actions";
import { mapFewAtOnce } from "../core/concurrency.js";
import { ProcuraError } from "../core/errors.js";
import { type HistoryParameters, openHistory } from "../delegation/history.js";
import { sageRegistryAbi } from "../generated/abis/SageRegistry.js";
import { ecdsaAddress, KEY_TYPES } from "./keys.js";
import type { RegisteredAgent } from "./lookup.js";

const event = getAbiItem({ abi: sageRegistryAbi, name: "KeyRegistered" });

/** The length of a SEC 1 public key, by its first byte. */
const KEY_LENGTHS: Readonly<Record<number, number>> = { 2: 33, 3: 33, 4: 65 };

export async function formerAddresses(
  client: Client,
  { agent: { agentId, keys }, ...parameters }: HistoryParameters & { agent: RegisteredAgent },
): Promise<Address[]> {
  const address = parameters.deployment.contracts.SageRegistry;
  const history = await openHistory(client, parameters);
  const logs = await history.scan((range) =>
    getLogs(client, { address, event, args: { agentId }, strict: true, ...range }),
  );
  const former = logs.filter(
    ({ args }) => KEY_TYPES[args.keyType] === "ecdsa" && !keys.some(({ keyHash }) => keyHash === args.keyHash),
  );
  return mapFewAtOnce(former, async ({ args, blockHash, transactionIndex: index }) => {
    const { input } = await getTransaction(client, { blockHash, index });
    return ecdsaAddress(findKey(input, args.keyHash));
  });
}

/** The event has only the key's hash. The key is in the calldata, at a place that depends on the owner's wallet. */
function findKey(calldata: Hex, keyHash: Hex): Hex {
  const bytes = hexToBytes(calldata);
  for (const [at, first] of bytes.entries()) {
    const candidate = bytes.subarray(at, at + (KEY_LENGTHS[first] ?? 0));
    if (candidate.length > 0 && keccak256(candidate) === keyHash) return toHex(candidate);
  }
  const message = `the address of the agent's former key ${keyHash} cannot be found; revoke its budgets by address`;
  throw new ProcuraError("FORMER_KEY_UNKNOWN", message);
}
