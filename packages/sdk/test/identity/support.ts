import { readFileSync } from "node:fs";
import { createIdentity, createIdentityVerifier, memoryIdentityStore } from "@procura/sdk/identity";
import { keccak256, toHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";

export const vectors = JSON.parse(readFileSync(new URL("fixtures/a2a-secure-vectors.json", import.meta.url), "utf8"));

export const NOW = 1_800_000_000;

export function wallet(name: string) {
  return privateKeyToAccount(keccak256(toHex(`${name}'s wallet`)));
}

export function party(name: string) {
  return { name, coldAddress: wallet(name).address };
}

export function identityOf(name: string, terms = {}) {
  return createIdentity(wallet(name), { agent: name, validFrom: NOW, ...terms });
}

/** A clock that stands still until `now` is set. */
export function testClock() {
  const clock = Object.assign(() => clock.now, { now: NOW });
  return clock;
}

export function verifierAt(clock = testClock(), options = {}) {
  return createIdentityVerifier({ store: memoryIdentityStore(), clock, ...options });
}

/** The code of the error that `action` ends in, or "ok". */
export async function outcome(action) {
  try {
    await (typeof action === "function" ? action() : action);
    return "ok";
  } catch (error) {
    return error.code ?? error;
  }
}
