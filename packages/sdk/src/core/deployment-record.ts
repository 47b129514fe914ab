import type { Address, Hex } from "viem";
import * as z from "zod/mini";
import { CONTRACT_NAMES, type ContractName, type Deployment } from "./deployment.js";
import { parseAddress, parseHex } from "./hex.js";
import { validate } from "./validate.js";

export const DEPLOYMENT_FORMAT = "procura-deployment";

/** How one contract came to be. `block` and `transaction` are null if the node had forgotten them. */
export type ContractRecord = {
  address: Address;
  transaction: Hex | null;
  block: number | null;
  /** keccak256 of the code at `address`. It can differ between chains, because a contract may hold the chain id. */
  codeHash: Hex;
};

/** The contents of deployments/<network>.json. It is plain JSON. */
export type DeploymentRecord = {
  format: typeof DEPLOYMENT_FORMAT;
  version: 1;
  chainId: number;
  fromBlock: number;
  settings: { administrator: Address; salt: Hex };
  compiler: { version: string; settings: Record<string, unknown>; overrides: Record<string, unknown> };
  /** The USDC of a local chain. Circle's addresses on the public chains are built in. */
  usdc?: Address;
  contracts: Record<ContractName, ContractRecord>;
};

function text<T>(parse: (text: string) => T) {
  return z.pipe(
    z.string("expected text"),
    z.transform((input, context) => {
      try {
        return parse(input);
      } catch (error) {
        context.issues.push({ code: "custom", message: (error as Error).message, input });
        return z.NEVER;
      }
    }),
  );
}

// A function, so that a bundler can drop the schema from a program that does not parse records.
function recordSchema() {
  const address = text((input) => parseAddress(input, "it"));
  const word = text((input) => parseHex(input, "it", 32));
  const whole = z.int("expected a whole number").check(z.nonnegative("expected a whole number"));
  const fields = z.record(z.string(), z.unknown(), "expected an object");
  const contract = z.object({ address, transaction: z.nullable(word), block: z.nullable(whole), codeHash: word });
  return z.object(
    {
      format: z.literal(DEPLOYMENT_FORMAT, `expected "${DEPLOYMENT_FORMAT}"`),
      version: z.literal(1, "this release reads only version 1; upgrade Procura"),
      chainId: whole,
      fromBlock: whole,
      settings: z.object({ administrator: address, salt: word }),
      compiler: z.object({ version: z.string(), settings: fields, overrides: fields }),
      usdc: z.optional(address),
      contracts: z.object(byContract(() => contract)),
    },
    "expected a JSON object",
  );
}

/** An object with one entry for each contract, in the order of deployment. */
export function byContract<T>(entry: (name: ContractName) => T): Record<ContractName, T> {
  return Object.fromEntries(CONTRACT_NAMES.map((name) => [name, entry(name)])) as Record<ContractName, T>;
}

/** Checks the whole of a record. `name` is what an error calls it. */
export function parseDeploymentRecord(json: unknown, name = "the deployment record"): DeploymentRecord {
  return validate(recordSchema(), json, name, "DEPLOYMENT_INVALID");
}

/** Turns the parsed JSON of deployments/<network>.json into what the SDK's actions take. */
export function parseDeployment(json: unknown): Deployment {
  const { chainId, fromBlock, contracts } = parseDeploymentRecord(json);
  return { chainId, fromBlock: BigInt(fromBlock), contracts: byContract((name) => contracts[name].address) };
}
