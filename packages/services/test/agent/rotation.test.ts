import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { verifyCardIdentity, verifySessionDelegation } from "@procura/sdk/identity";
import { verifyA2ACard } from "@procura/sdk/registry";
import { createSchedule, planSchedule, readSchedule, startRotation, writeSchedule } from "@procura/services/agent";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../support/scratch.js";
import { audit, memoryDatabase, NOW, network, outcome, peer, testClock, wallet } from "./support.js";

const DAY = 86_400;
const signerKeys = (name) => ({ signer: wallet(name), agent: name });
const scheduleOf = (name, periods) => createSchedule(wallet(name), { agent: name, validFrom: NOW, periods });

async function rotating(options, clock = testClock()) {
  const warnings = [];
  const logger = { info() {}, warn: ({ code }) => warnings.push(code) };
  const rotation = await startRotation({ clock, logger, ...options });
  onTestFinished(rotation.stop);
  const key = () => rotation.current().delegation.hotPubKey;
  const at = async (offset) => {
    clock.now = NOW + offset;
    await rotation.check();
    return key();
  };
  return { ...rotation, warnings, key, at };
}

describe("rotation", () => {
  it.each(["a signer", "a schedule"])("from %s comes every 24 hours, with an hour's overlap", async (source) => {
    const onRotate = vi.fn();
    const schedule = { schedule: await scheduleOf("alice", 2), database: await memoryDatabase() };
    const rotation = await rotating({ ...(source === "a signer" ? signerKeys("alice") : schedule), onRotate });
    const first = rotation.current().delegation;
    expect(await rotation.at(DAY - 1)).toBe(first.hotPubKey);
    expect(await rotation.at(DAY)).not.toBe(first.hotPubKey);

    const { nonce: lastNonce } = rotation.current().delegation;
    expect(await outcome(verifySessionDelegation(first, { at: NOW + DAY + 3600, lastNonce, skew: 0 }))).toBe("ok");
    expect(onRotate.mock.calls.map(([{ delegation }]) => delegation.hotPubKey)).toEqual([
      first.hotPubKey,
      rotation.key(),
    ]);
  });

  it("runs by itself", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const [clock, onRotate] = [testClock(), vi.fn()];
    await rotating({ ...signerKeys("alice"), onRotate }, clock);
    clock.now += DAY;
    vi.advanceTimersByTime(30_000);
    await vi.waitFor(() => expect(onRotate).toHaveBeenCalledTimes(2), { timeout: 60_000 });
  });

  it("takes a new key at each restart, and says when a schedule has no spare left", async () => {
    const options = { schedule: await scheduleOf("alice", 1), database: await memoryDatabase(), warnBefore: 0 };
    const runs = [await rotating(options), await rotating(options), await rotating(options)];
    expect(new Set(runs.map(({ key }) => key())).size).toBe(2);
    expect(runs.map(({ warnings }) => warnings)).toEqual([[], [], ["NO_SPARE_KEY"]]);
    expect((await rotating(signerKeys("alice"))).key()).not.toBe((await rotating(signerKeys("alice"))).key());
  });

  it("warns hourly from a week before a schedule ends, and signs nothing after it", async () => {
    const rotation = await rotating({ schedule: await scheduleOf("alice", 8), database: await memoryDatabase() });
    for (const offset of [DAY + 3599, DAY + 3600, DAY + 3601, DAY + 7200]) await rotation.at(offset);
    expect(rotation.warnings).toEqual(["SCHEDULE_ENDING", "SCHEDULE_ENDING"]);
    expect(await outcome(rotation.at(8 * DAY + 3601))).toBe("NO_VALID_KEY");
  });

  it("rides out a signer and a publisher that fail", async () => {
    const signTypedData = vi.fn(wallet("alice").signTypedData);
    const onRotate = vi.fn();
    const rotation = await rotating({ signer: { ...wallet("alice"), signTypedData }, agent: "alice", onRotate });
    const first = rotation.key();
    signTypedData.mockRejectedValueOnce(new Error("offline"));
    onRotate.mockRejectedValueOnce(new Error("disk full"));

    expect([await rotation.at(DAY), rotation.warnings]).toEqual([first, ["ROTATION_FAILED"]]);
    const second = await rotation.at(DAY + 30);
    expect([second === first, await rotation.at(DAY + 60), onRotate.mock.calls.length]).toEqual([false, second, 3]);
  });

  it("breaks no conversation, republishes the cards, and leaves one log across all keys", async () => {
    const net = network();
    const ours = await rotating(
      { schedule: await scheduleOf("alice", 3), database: await memoryDatabase() },
      net.clock,
    );
    const theirs = await rotating(signerKeys("bob"), net.clock);
    const alice = await net.start("alice", { identity: ours.current, peers: [peer("bob")] });
    const bob = await net.start("bob", { identity: theirs.current, peers: [peer("alice")] });
    const [toBob, toAlice] = [await alice.connect("bob"), await bob.connect("alice")];

    for (const day of [1, 2]) {
      // Both keys change while the message is on its way.
      net.clock.now = NOW + day * DAY - 1;
      net.route = async (request) =>
        (await Promise.all([ours.at(day * DAY), theirs.at(day * DAY)])) && net.direct(request);
      await toBob.send(day);
      await toAlice.send(day);
      const [plain, a2a] = await Promise.all(
        ["", ".well-known/agent-card.json"].map(async (path) => (await net.fetch(`http://bob.test/${path}`)).json()),
      );
      const at = net.clock.now;
      expect(await verifyCardIdentity(plain, { at })).toMatchObject({ hotPubKey: theirs.key() });
      expect(await verifyCardIdentity(a2a, { at })).toMatchObject({ hotPubKey: theirs.key(), signedByHotKey: true });
      expect(verifyA2ACard(a2a).signers).toEqual([theirs.key()]);
    }
    expect(await audit(alice)).toMatchObject({ sent: 2, received: 2 });
    expect(await audit(bob)).toMatchObject({ sent: 2, received: 2 });
  });
});

describe("a key file", () => {
  it("keeps signed and unsigned keys, encrypted, for its owner alone", async () => {
    const path = join(scratchFolder(), "keys.json");
    const unsigned = planSchedule(wallet("alice").address, { profile: "polygon", periods: 1, nonce: 2n ** 99n });
    const schedule = [...(await scheduleOf("alice", 1)), ...unsigned];
    await writeSchedule(path, schedule, "password", { cost: 2 });

    expect(await readSchedule(path, "password")).toEqual(schedule);
    expect(readFileSync(path, "utf8")).not.toContain(Buffer.from(schedule[0].seed).toString("hex"));
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it.each([{ periods: 0 }, { periods: 501 }, { periods: 1, period: 0 }, { periods: 1.5 }])(
    "is not planned with %o",
    async (bad) => {
      expect(await outcome(() => planSchedule(wallet("alice").address, { agent: "alice", ...bad }))).toBe(
        "SCHEDULE_INVALID",
      );
    },
  );
});
