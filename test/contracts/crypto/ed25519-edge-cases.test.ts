// The forgeries are built to break one rule each and meet the others, so that removing any check fails a test.
import { expect } from "chai";
import { concat, slice, toHex } from "viem";
import {
  acceptableMultipliers,
  challengeOf,
  crafted,
  encode,
  honest,
  L,
  littleEndian,
  nobleVerifies,
  nodeVerifies,
  P,
  Point,
  packHints,
  range,
  rehinted,
  responseOf,
  SMALL_ORDER_POINTS,
  seededBytes,
  seededScalar,
  withHints,
  withResponse,
} from "./cases.js";
import { thinnedForCoverage, useHarness } from "./harness.js";

const a = seededScalar("secret");
const r = seededScalar("nonce");
const A = Point.BASE.multiply(a);
const R = Point.BASE.multiply(r);

/** By default a valid signature under A. */
function signed({ key = A, commitment = R, message = "0x01", respond = (k) => r + k * a } = {}) {
  return withHints(crafted({ publicKey: encode(key), commitment: encode(commitment), message, respond }));
}

const underEveryMultiplier = (attempt) =>
  acceptableMultipliers(challengeOf(attempt)).map((u) => rehinted(attempt, () => ({ u })));

describe("Ed25519Verifier on edge cases", () => {
  const { verdictsOn } = useHarness();

  async function expectVerdict(verdict, attempts) {
    const sample = thinnedForCoverage(attempts);
    expect(sample).not.to.have.length(0);
    expect(await verdictsOn(sample)).to.deep.equal(sample.map(() => verdict));
  }

  describe("points of small and mixed order", () => {
    const mixed = SMALL_ORDER_POINTS.flatMap((inKey) =>
      SMALL_ORDER_POINTS.map((inCommitment) => signed({ key: A.add(inKey), commitment: R.add(inCommitment) })),
    );

    it("accepts all 64 mixed-order forms of a signature, as noble does, under every multiplier", async () => {
      expect(mixed.filter((attempt) => nobleVerifies(attempt))).to.have.length(64);
      const attempts = mixed.flatMap(underEveryMultiplier);
      // An equation without the cofactor would give a verdict that depends on u modulo 8.
      const residues = new Set(attempts.map(({ hints }) => BigInt(hints) % 8n));
      expect(residues.size).to.equal(8);
      await expectVerdict(true, attempts);
    });

    it("differs there from node:crypto, whose equation has no cofactor", async () => {
      const refusedByNode = mixed.filter((attempt) => !nodeVerifies(attempt));
      await expectVerdict(true, refusedByNode);
    });

    it("refuses them with another s, under every multiplier", async () => {
      const forged = mixed.map((attempt) => withResponse(attempt, responseOf(attempt) + 1n));
      await expectVerdict(false, forged.flatMap(underEveryMultiplier));
    });

    it("refuses a signature to whose A or R someone else has added a point of small order", async () => {
      const respond = () => responseOf(signed());
      const shifts = SMALL_ORDER_POINTS.filter((point) => !point.is0());
      const forged = shifts.flatMap((shift) => [
        signed({ key: A.add(shift), respond }),
        signed({ commitment: R.add(shift), respond }),
      ]);
      await expectVerdict(false, forged.flatMap(underEveryMultiplier));
    });

    it("refuses the eight keys of small order, for which anyone can sign", async () => {
      const forged = SMALL_ORDER_POINTS.map((key) => signed({ key, respond: () => r }));
      expect(forged.filter((attempt) => nobleVerifies(attempt, { zip215: true }))).to.have.length(8);
      expect(forged.filter((attempt) => nobleVerifies(attempt))).to.have.length(0);
      await expectVerdict(false, forged);
    });

    it("accepts an R of small order from the key's holder, as noble does", async () => {
      const attempts = SMALL_ORDER_POINTS.map((commitment) => signed({ commitment, respond: (k) => k * a }));
      expect(attempts.filter((attempt) => nobleVerifies(attempt))).to.have.length(8);
      await expectVerdict(true, attempts);
    });
  });

  describe("encodings", () => {
    it("refuses an R with y >= P, or with x = 0 marked as odd", async () => {
      const odd = 2n ** 255n;
      const encodings = [P, P + odd, P + 1n, P + 1n + odd, 1n + odd, P - 1n + odd].map(littleEndian);
      const attempts = encodings.flatMap((commitment) => {
        const forged = crafted({ publicKey: encode(A), commitment, respond: (k) => k * a });
        expect(nobleVerifies(forged, { zip215: true })).to.equal(true);
        expect(nobleVerifies(forged)).to.equal(false);
        const { x } = Point.fromHex(commitment.slice(2), true);
        const [u] = acceptableMultipliers(challengeOf(forged));
        return [x, P - x].map((xR) => ({ ...forged, hints: packHints({ xA: A.x, xR, u }) }));
      });
      await expectVerdict(false, attempts);
    });

    it("refuses s + L and every other spelling of s", async () => {
      const valid = signed();
      await expectVerdict(true, [valid]);
      const spellings = range(15).map((index) => withResponse(valid, responseOf(valid) + BigInt(index + 1) * L));
      await expectVerdict(false, spellings);
    });

    it("refuses s = 0, s = L - 1, s = L and the largest s without reverting", async () => {
      const attempts = [0n, L - 1n, L, 2n ** 256n - 1n].map((s) => withResponse(signed(), s));
      await expectVerdict(false, attempts);
    });

    for (const field of ["signature", "hints"]) {
      it(`refuses another length of ${field}`, async () => {
        const valid = signed();
        const bytes = valid[field];
        const resized = [concat([bytes, "0x00"]), slice(bytes, 0, -1), slice(bytes, 0, 31), "0x"];
        const attempts = resized.map((value) => ({ ...valid, [field]: value }));
        await expectVerdict(false, attempts);
      });
    }

    it("refuses all zeros, all ones and noise without reverting", async () => {
      const fills = [(length) => Buffer.alloc(length), (length) => Buffer.alloc(length, 0xff)];
      fills.push(...range(48).map((seed) => (length) => seededBytes(`${seed} ${length}`, length)));
      const attempts = fills.map((fill) => {
        const [publicKey, message, signature, hints] = [32, 33, 64, 80].map((length) => toHex(fill(length)));
        return { publicKey, message, signature, hints };
      });
      await expectVerdict(false, attempts);
    });
  });

  describe("hints", () => {
    it("refuses the multiplier zero, which would satisfy any equation", async () => {
      const attempts = [signed(), signed({ respond: () => 1n })].map((attempt) => rehinted(attempt, () => ({ u: 0n })));
      await expectVerdict(false, attempts);
    });

    it("refuses a multiplier that leaves uk long, also when s suits its low 128 bits", async () => {
      const shortened = [(k) => k, (k) => BigInt.asUintN(128, k), (k) => -BigInt.asUintN(128, L - k)];
      const forged = shortened.map((shorten) => signed({ respond: (k) => r + shorten(k) * a }));
      await expectVerdict(
        false,
        forged.map((attempt) => rehinted(attempt, () => ({ u: 1n }))),
      );
    });

    // 2P - x is -x modulo P, yet has the parity of x.
    for (const [name, negate] of Object.entries({ "P - x": (x) => P - x, "2P - x": (x) => 2n * P - x })) {
      it(`refuses ${name} for x, with a signature made for the opposite point`, async () => {
        await expectVerdict(false, [
          rehinted(signed({ respond: (k) => r - k * a }), ({ xA }) => ({ xA: negate(xA) })),
          rehinted(signed({ respond: (k) => k * a - r }), ({ xR }) => ({ xR: negate(xR) })),
        ]);
      });
    }

    it("refuses (0, 0) for R, which is off the curve and would absorb the whole sum", async () => {
      const forged = crafted({ publicKey: encode(A), commitment: littleEndian(0n), respond: () => 0n });
      await expectVerdict(false, underEveryMultiplier(rehinted(withHints(forged), () => ({ xR: 0n }))));
    });

    it("refuses a valid signature with the hints of another", async () => {
      const [first, second] = [honest("first"), honest("second")];
      await expectVerdict(false, [{ ...first, hints: second.hints }]);
    });
  });
});
