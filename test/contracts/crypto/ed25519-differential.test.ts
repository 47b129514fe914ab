import { expect } from "chai";
import { hexToBytes, size, toHex } from "viem";
import { honest, nobleVerifies, nodeVerifies, range, seededScalar, withHints } from "./cases.js";
import { vectors } from "./fixtures/rfc8032.json";
import { thinnedForCoverage, useHarness } from "./harness.js";

const CASES = 1_000;

function withFlippedBit(attempt, field, seed) {
  const bytes = hexToBytes(attempt[field]);
  const bit = Number(seededScalar(seed) % BigInt(bytes.length * 8));
  bytes[bit >> 3] ^= 1 << (bit & 7);
  return { ...attempt, [field]: toHex(bytes) };
}

/** Fresh hints take an altered signature as far as the equation. None exist if a point no longer decodes. */
function withBestHints(attempt) {
  try {
    return withHints(attempt);
  } catch (error) {
    expect(error.code).to.be.oneOf(["INVALID_PUBLIC_KEY", "INVALID_SIGNATURE"]);
    return attempt;
  }
}

describe("Ed25519Verifier against other implementations", () => {
  const { verdictsOn } = useHarness();
  let valid;
  before(() => {
    // The first 200 take every message length up to the third block; the rest sign 32 bytes, as the registry asks.
    valid = thinnedForCoverage(range(CASES)).map((index) => honest(index, index < 200 ? index : 32));
  });

  async function expectAllThree(attempts, verdict) {
    const verdicts = await verdictsOn(attempts);
    attempts.forEach((attempt, index) => {
      const found = { contract: verdicts[index], noble: nobleVerifies(attempt), node: nodeVerifies(attempt) };
      expect(found, JSON.stringify(attempt)).to.deep.equal({ contract: verdict, noble: verdict, node: verdict });
    });
  }

  for (const { name, ...signed } of thinnedForCoverage(vectors)) {
    it(`accepts RFC 8032's ${name}, and not with a byte appended`, async () => {
      await expectAllThree([withHints(signed)], true);
      await expectAllThree([withHints({ ...signed, message: `${signed.message}00` })], false);
    });
  }

  it(`accepts ${CASES} signatures that noble and node:crypto accept`, async () => {
    await expectAllThree(valid, true);
  });

  it("refuses each of them, as they do, with one bit of the key, message or signature flipped", async () => {
    const altered = valid.map((attempt, index) => {
      const fields = ["publicKey", "message", "signature", "signature"].filter((field) => size(attempt[field]) > 0);
      return withBestHints(withFlippedBit(attempt, fields[index % fields.length], `altered ${index}`));
    });
    await expectAllThree(altered, false);
  });

  it("refuses each of them with one bit of the hints flipped", async () => {
    const altered = valid.map((attempt, index) => withFlippedBit(attempt, "hints", `hint ${index}`));
    expect(await verdictsOn(altered)).to.deep.equal(altered.map(() => false));
  });
});
