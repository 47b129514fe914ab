import { vectors } from "../../../sdk/test/identity/support.js";

/** A vector as the card of a2a-secure's documents. */
export function cardOf(name: string, change = {}) {
  const { message, signature, signer } = vectors.delegations.find((vector) => vector.name === name);
  const { agent, hotPubKey, ...delegation } = { ...message, signature, ...change };
  const identity = { hot_pub_key: hotPubKey.slice(2), cold_address: signer, delegation };
  return { agent, a2a_endpoint: "https://alice.example", identity };
}
