import type { Deployment } from "@procura/sdk";
import type { SignedRevocation } from "@procura/sdk/delegation";
import { inputError, parseAddress, parseHex, stringifyJson, validate } from "@procura/sdk/internal/light";
import * as z from "zod/mini";
import { nameOf } from "./errors.js";
import { type ReadOptions, readJsonFile } from "./read.js";
import { writeFileAtomically } from "./write.js";

const FORMAT = "procura-revocation";

const text = z.string("expected text");
const revocationFile = z.object(
  {
    format: z.literal(FORMAT, `expected "${FORMAT}"`),
    version: z.literal(1, "this release reads only version 1; upgrade Procura"),
    chainId: z.int("expected a whole number"),
    manager: text,
    revoker: text,
    delegationHashes: z.array(text, "expected a list").check(z.minLength(1, "expected at least one hash")),
    signature: text,
  },
  "expected a JSON object",
);

/** Saves a revocation of set-up delegations. Only its owner may read the file, since whoever has it can send it. */
export async function writeRevocationFile(
  path: string,
  { chainId, contracts }: Deployment,
  { revoker, delegationHashes, delegations, signature }: SignedRevocation,
): Promise<void> {
  if (delegations.length > 0)
    throw inputError("REVOCATION_INVALID", "a revocation file names delegations by hash only");
  const manager = contracts.WalletDelegate;
  const file = { format: FORMAT, version: 1, chainId, manager, revoker, delegationHashes, signature };
  await writeFileAtomically(path, `${stringifyJson(file, 2)}\n`);
}

/** Reads a revocation, which must have been signed for this deployment. The contract checks the signature. */
export async function readRevocationFile(
  path: string,
  { chainId, contracts }: Deployment,
  options?: ReadOptions,
): Promise<SignedRevocation> {
  const name = `the revocation ${nameOf(path)}`;
  const file = validate(revocationFile, await readJsonFile(path, options), name, "REVOCATION_INVALID");
  const manager = parseAddress(file.manager, `manager in ${name}`);
  if (file.chainId !== chainId || manager.toLowerCase() !== contracts.WalletDelegate.toLowerCase()) {
    const expected = `${contracts.WalletDelegate} on chain ${chainId}`;
    throw inputError("REVOCATION_INVALID", `${name} is for ${manager} on chain ${file.chainId}, not for ${expected}`);
  }
  return {
    revoker: parseAddress(file.revoker, `revoker in ${name}`),
    delegationHashes: file.delegationHashes.map((hash) => parseHex(hash, `a delegation hash in ${name}`, 32)),
    delegations: [],
    signature: parseHex(file.signature, `signature in ${name}`),
  };
}
