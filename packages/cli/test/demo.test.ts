import { ProcuraError } from "@procura/sdk";
import { describe, expect, it } from "vitest";
import { Narrator } from "../src/demo/narrator.js";
import { procura } from "./support/cli.js";

describe("procura demo", () => {
  it("tells the story and checks every step", async () => {
    const { code, json, stderr } = await procura(["demo", "--json"]);

    expect(code, stderr).toBe(0);
    expect(json.steps.filter((step) => step.checks.length === 0)).toEqual([]);
    expect(stderr).toContain("the seller holds 0.53 USDC");
    expect(stderr).toContain("daily limit reached: 0.53 of 0.60 USDC spent");
    expect(stderr).toContain("has settled already");
    expect(stderr).toContain("was revoked");
    expect(stderr).toContain("the API names its caller: worker, did:sage:ethereum:");
    expect(stderr).toContain("daily limit reached: 1.50 of 2.00 USDC spent");
    expect(stderr).toContain("the gateway's own budget is revoked");
  });

  it("fails on a wrong outcome, without telling it", async () => {
    const lines = [];
    const narrator = new Narrator((line) => lines.push(line));
    const failure = { code: "DEMO_FAILED" };

    expect(() => narrator.check("the seller holds 1", 0n, 1n)).toThrow(expect.objectContaining(failure));
    await expect(narrator.checkRefused("it", "EXPECTED", Promise.resolve())).rejects.toMatchObject(failure);
    const otherRefusal = Promise.reject(new ProcuraError("OTHER", "another reason"));
    await expect(narrator.checkRefused("it", "EXPECTED", otherRefusal)).rejects.toMatchObject(failure);
    expect(lines).toEqual([]);
  });
});
