import { readFileSync } from "node:fs";
import { ed25519Signer } from "@procura/sdk/negotiation";
import { hexToBytes } from "viem";

export const vectors = JSON.parse(readFileSync(new URL("fixtures/a1-vectors.json", import.meta.url), "utf8"));

export const hex = (digits) => `0x${digits}` as const;

export const named = (list, name) => list.find((vector) => vector.name === name);

export function party(name) {
  const { seed, public_key, did } = vectors.keys[name];
  return { signer: ed25519Signer(hexToBytes(hex(seed))), key: hex(public_key), did };
}

export const [principal, alice, bob, carol, stranger] = ["principal", "agent_a", "agent_b", "agent_c", "other"].map(
  party,
);

/** The time at which the vectors were signed. */
export const T0 = 1_700_000_000;

export const SMALL_ORDER_KEY = hex("01".padEnd(64, "0"));

/** The name of the failure that a call ends in, or "ok". */
export async function outcome(call) {
  try {
    await call();
    return "ok";
  } catch (error) {
    if (error.name !== "ProcuraError") throw error;
    return error.details.reason ?? error.code;
  }
}
