import { expect } from "chai";
import { concat, toHex } from "viem";
import { L, P, Point, range, SMALL_ORDER_POINTS, seededScalar } from "./cases.js";
import { thinnedForCoverage, useHarness } from "./harness.js";

const { BASE, ZERO, Fp } = Point;
const seededPoint = (seed) => BASE.multiply(seededScalar(seed));

describe("Edwards25519", () => {
  const { read } = useHarness();

  it("holds the right multiples of the base point", async () => {
    const words = range(64)
      .map(BigInt)
      .flatMap((index) => {
        const scalar = (index & 3n) + (((index >> 2n) & 3n) << 86n) + ((index >> 4n) << 172n);
        const { x, y } = BASE.multiplyUnsafe(scalar).toAffine();
        return [Fp.div(y + x, 2n), Fp.div(Fp.sub(y, x), 2n), Fp.mul(Point.CURVE().d, Fp.mul(x, y))];
      });
    expect(await read("baseTable")).to.equal(concat(words.map((word) => toHex(word, { size: 32 }))));
  });

  it("knows points of the curve from their neighbours and from unreduced spellings", async () => {
    for (const { x, y } of [BASE, seededPoint("on"), ...SMALL_ORDER_POINTS]) {
      expect(await read("isOnCurve", { x, y })).to.equal(true);
      expect(await read("isOnCurve", { x: (x + 1n) % P, y })).to.equal(false);
      expect(await read("isOnCurve", { x: x + P, y })).to.equal(false);
      expect(await read("isOnCurve", { x, y: y + P })).to.equal(false);
    }
  });

  it("finds small order in all eight such points, at any scale, and in none of mixed order", async () => {
    const scale = seededScalar("scale");
    for (const small of SMALL_ORDER_POINTS) {
      const mixed = small.add(BASE);
      expect(await read("hasSmallOrder", small.x, small.y)).to.equal(true);
      expect(await read("hasSmallOrder", Fp.mul(small.x, scale), Fp.mul(small.y, scale))).to.equal(true);
      expect(await read("hasSmallOrder", mixed.x, mixed.y)).to.equal(false);
    }
  });

  describe("combine", () => {
    async function expectSumsOfNoble(cases) {
      for (const { u, q, v, r, w } of thinnedForCoverage(cases)) {
        const [x, y] = await read("combine", u, q.toAffine(), v, r.toAffine(), w);
        const multiples = [q.multiplyUnsafe(u), r.multiplyUnsafe(v), BASE.multiplyUnsafe(w % L)];
        const sum = multiples.reduce((total, point) => total.add(point)).toAffine();
        expect([x, y]).not.to.deep.equal([0n, 0n]);
        expect(Fp.mul(x, sum.y)).to.equal(Fp.mul(y, sum.x));
      }
    }

    it("agrees with noble at the ends of each scalar's range", async () => {
      const short = [0n, 1n, 2n ** 127n, 2n ** 128n - 1n];
      const long = [0n, 1n, 2n ** 86n - 1n, 2n ** 86n, 2n ** 172n, L, 2n ** 256n - 1n];
      const [q, r] = [seededPoint("q"), seededPoint("r")];
      await expectSumsOfNoble(short.flatMap((u) => short.flatMap((v) => long.map((w) => ({ u, q, v, r, w })))));
    });

    it("agrees with noble on equal, opposite, neutral, small-order and mixed-order points", async () => {
      const orderEight = SMALL_ORDER_POINTS.find((point) => !point.double().double().is0());
      const points = [ZERO, BASE, BASE.negate(), orderEight, orderEight.double(), orderEight.add(BASE)];
      const scalars = { u: seededScalar("u") >> 125n, v: seededScalar("v") >> 125n };
      const pairs = points.flatMap((q) => points.map((r) => ({ q, r, ...scalars })));
      await expectSumsOfNoble(pairs.flatMap((pair) => [0n, seededScalar("w")].map((w) => ({ ...pair, w }))));
    });
  });
});
