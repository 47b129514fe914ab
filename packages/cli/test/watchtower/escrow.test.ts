// What `escrow` and `receipt verify` make of a token, a facilitator or an input that is not what it seems.
import { join } from "node:path";
import { postEscrowReceipt, relayEscrowAction, sendEscrowAction, signEscrowAction } from "@procura/sdk/escrow";
import { writeDeploymentFile } from "@procura/services/files";
import { deployUsdc, mintUsdc } from "@procura/services/internal/devnet";
import { parseEther, zeroHash } from "viem";
import { expect, it } from "vitest";
import { devnet, useDevnet } from "../../../services/test/facilitator/support.js";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { createSpender, payIntoEscrow, startReceiver, usdc } from "../../../services/test/watchtower/support.js";
import { procura } from "../support/cli.js";

useDevnet();

async function run(argv, { key, stdin } = {}) {
  const env = { PROCURA_RPC_URL: devnet.rpcUrl, PROCURA_DEPLOYMENT: join(scratchFolder(), "chain.json") };
  await writeDeploymentFile(env.PROCURA_DEPLOYMENT, devnet.record);
  return procura(argv, { env: { ...env, PROCURA_PRIVATE_KEY: key }, stdin });
}

/** An escrow of 1 with a posted receipt. */
async function sale(token = devnet.usdc.address) {
  const [payer, seller] = [await createSpender({ token }), await devnet.createWallet({ eth: parseEther("1") })];
  await mintUsdc(devnet.administrator, { usdc: token, to: payer.owner.address, amount: usdc(1) });
  const id = { deployment: devnet.deployment, paymentId: await payIntoEscrow(payer, 1, seller.address, { token }) };
  const exchange = { request: { url: "https://shop.example/" }, responseBody: "goods" };
  return { ...payer, seller, id, ...(await postEscrowReceipt(seller, { ...id, ...exchange })) };
}

it("does not pass a made-up token off as USDC", async () => {
  const token = await deployUsdc(devnet.administrator);
  for (const [{ id, receipt }, amount] of [
    [await sale(), "1.00 USDC\n"],
    [await sale(token), `1.00 of ${token} (calls itself "USDC")\n`],
  ]) {
    expect((await run(["escrow", "show", id.paymentId])).stdout).toContain(amount);
    expect((await run(["receipt", "verify", "-"], { stdin: JSON.stringify(receipt) })).stdout).toContain(amount);
  }
});

it("does not take a facilitator's word that it has acted", async () => {
  const [{ id, owner, transactionHash }, facilitator] = [await sale(), await startReceiver()];
  facilitator.answer = () => Response.json({ transaction: transactionHash });
  for (const action of ["challenge", "confirm", "finalize"]) {
    const argv = ["escrow", action, id.paymentId, "--facilitator", facilitator.url];
    expect(await run(argv, { key: owner.privateKey })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/still held.*FACILITATOR_UNAVAILABLE/),
    });
  }
});

it("refuses unusable input as such", async () => {
  const { id, owner, seller, receipt } = await sale();
  const both = await run(["receipt", "verify", "-", "--response", "-"], { stdin: JSON.stringify(receipt) });
  expect(both).toMatchObject({ code: 2, stderr: expect.stringContaining("USAGE") });

  const signed = { ...id, ...(await signEscrowAction(owner, { ...id, action: "confirm" })) };
  for (const [attempt, name] of [
    [() => relayEscrowAction({ facilitatorUrl: "localhost:4021", paymentId: zeroHash, action: "finalize" }), "http"],
    [() => sendEscrowAction(seller, { ...signed, actor: "0x12" }), "actor"],
    [() => sendEscrowAction(seller, { ...signed, signature: "0x123" }), "signature"],
    [() => postEscrowReceipt(seller, { ...id, request: { url: "/report" }, responseBody: "" }), "request.url"],
  ]) {
    await expect(attempt()).rejects.toMatchObject({ kind: "input", message: expect.stringContaining(name) });
  }
});
