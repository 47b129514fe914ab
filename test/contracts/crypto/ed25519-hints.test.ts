import { ProcuraError } from "@procura/sdk";
import { expect } from "chai";
import { concat, slice } from "viem";
import { ed25519Hints } from "../../../packages/sdk/src/registry/ed25519-hints.js";
import { challengeOf, honest, isAcceptableMultiplier, littleEndian, P, Point, packHints } from "./cases.js";

describe("ed25519Hints", () => {
  const valid = honest("hints");
  const offCurve = littleEndian(2n);
  const withCommitment = (commitment) => concat([commitment, slice(valid.signature, 32)]);

  it("gives the x of A, the x of R and a short multiplier", () => {
    const [xA, xR] = [valid.publicKey, slice(valid.signature, 0, 32)].map((hex) => Point.fromHex(hex.slice(2)).x);
    const u = BigInt(slice(valid.hints, 64));
    expect(valid.hints).to.equal(packHints({ xA, xR, u }));
    expect(isAcceptableMultiplier(u, challengeOf(valid))).to.equal(true);
  });

  it("reads hex in either case", () => {
    const upper = Object.entries(valid).map(([field, hex]) => [field, `0x${hex.slice(2).toUpperCase()}`]);
    expect(ed25519Hints(Object.fromEntries(upper))).to.equal(valid.hints);
  });

  const refusals = [
    ["a short key", { publicKey: slice(valid.publicKey, 1) }, "INVALID_PUBLIC_KEY", "32 bytes long, not 31"],
    ["a key off the curve", { publicKey: offCurve }, "INVALID_PUBLIC_KEY", "point on the curve"],
    ["a key with y >= P", { publicKey: littleEndian(P + 3n) }, "INVALID_PUBLIC_KEY", "canonical"],
    ["a missing key", { publicKey: undefined }, "INVALID_PUBLIC_KEY", "hex digits"],
    ["a long signature", { signature: `${valid.signature}00` }, "INVALID_SIGNATURE", "64 bytes long, not 65"],
    ["an R off the curve", { signature: withCommitment(offCurve) }, "INVALID_SIGNATURE", "point on the curve"],
    ["a message that is text", { message: "hello" }, "INVALID_MESSAGE", "hex digits"],
    ["a message with half a byte", { message: "0xabc" }, "INVALID_MESSAGE", "even number"],
  ];
  for (const [name, change, code, cause] of refusals) {
    it(`names ${name}`, () => {
      expect(() => ed25519Hints({ ...valid, ...change }))
        .to.throw(ProcuraError, cause)
        .that.includes({ code, kind: "input" });
    });
  }
});
