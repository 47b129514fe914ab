import { ed25519 } from "@noble/curves/ed25519.js";
import { expect } from "chai";
import { keccak256, toHex } from "viem";
import { ed25519Hints } from "../../../packages/sdk/src/registry/ed25519-hints.js";
import { deploy, fundedPerson, receiptOf } from "../support/chain.js";

const SAMPLES = 16;
const GAS_LIMIT = 1_000_000n;

/** The mean receipt gas of a transaction that verifies one signature over 32 bytes. */
export async function measureEd25519(): Promise<{ gas: number }> {
  const sender = await fundedPerson("ed25519 gas");
  const verifier = await deploy(sender, "Ed25519Verifier");
  const { abi, address } = verifier;
  let total = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const secretKey = keccak256(toHex(`key ${sample}`), "bytes");
    const challenge = keccak256(toHex(`challenge ${sample}`), "bytes");
    const publicKey = toHex(ed25519.getPublicKey(secretKey));
    const message = toHex(challenge);
    const signature = toHex(ed25519.sign(challenge, secretKey));
    const args = [publicKey, message, signature, ed25519Hints({ publicKey, message, signature })];

    // A receipt holds no return value, and a refusal is cheaper than a verification.
    expect(await verifier.read.verify(args)).to.equal(true);
    const receipt = await receiptOf(
      sender.writeContract({ abi, address, functionName: "verify", args, gas: GAS_LIMIT }),
    );
    expect(receipt.status).to.equal("success");
    total += Number(receipt.gasUsed);
  }
  return { gas: Math.round(total / SAMPLES) };
}
