import { ProcuraError } from "@procura/sdk";
import { expect, it, vi } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { alice, serve, T0, tally } from "./support.js";

const outage = new ProcuraError("CHAIN_UNAVAILABLE", "no answer", { kind: "unavailable" });

describeDatabases("a policy's own steps", (databases) => {
  async function start() {
    const prepare = vi.fn(async ({ expiresAt }) => ({ extensions: { "acme.until": BigInt(expiresAt) }, data: "kept" }));
    const onAccept = vi.fn(async ({ data }) => ({ data, large: 2n ** 64n - 1n }));
    const onRevoke = vi.fn(async () => {});
    const policy = { decide: async () => ({ maxTtlSeconds: 900, reusable: true, prepare }), onAccept, onRevoke };
    const database = await databases.open();
    const restart = () => serve(database, { policy });
    return { ...(await serve(database, { policy })), restart, prepare, onAccept, onRevoke };
  }

  it("sign extensions into the certificate and hand things over on acceptance", async () => {
    const { certificate, attachments } = await (await start()).negotiate();
    expect(certificate.extensions).toEqual({ "acme.until": BigInt(T0 + 900), "procura.reusable": 1n });
    expect(attachments).toEqual({ data: "kept", large: 2n ** 64n - 1n });
  });

  it("run once, however often a message is replayed", async () => {
    const { gateway, post, request, accept, revoke, prepare, onAccept, onRevoke } = await start();
    const body = await request();
    await tally(6, () => post("/v1/negotiate", body));
    const [issued] = await gateway.liveCertificates(alice.did);
    await tally(6, () => accept(issued));
    await revoke(alice, issued.fingerprint);
    await revoke(alice, issued.fingerprint);
    await gateway.sweep();
    expect([prepare, onAccept, onRevoke].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
    expect(onRevoke).toHaveBeenCalledWith(expect.objectContaining({ data: "kept", acceptedAt: T0, revokedAt: T0 }));
  });

  it("leave the offer open, and the certificate not live, when acceptance fails", async () => {
    const { offer, accept, use, onAccept } = await start();
    const offered = await offer();
    onAccept.mockRejectedValueOnce(outage);
    expect([await accept(offered), await use(offered.chain)]).toEqual(["CHAIN_UNAVAILABLE", "AUTHORIZATION_FAILED"]);
    expect([await accept(offered), await use(offered.chain)]).toEqual([200, "ok"]);
  });

  it("hand nothing over when a revocation overtakes the acceptance", async () => {
    const { gateway, offer, accept, onAccept } = await start();
    onAccept.mockImplementationOnce(({ fingerprint }) => gateway.revoke(fingerprint).then(() => ({ data: "late" })));
    expect(await accept(await offer())).toBe("CERT_REVOKED");
  });

  it("revoke at once, say so when the rest failed, and try again until it works", async () => {
    const { gateway, negotiate, revoke, use, onRevoke } = await start();
    const { chain, fingerprint } = await negotiate();
    onRevoke.mockRejectedValueOnce(outage).mockRejectedValueOnce(outage);
    expect([await revoke(alice, fingerprint), await use(chain)]).toEqual(["REVOCATION_INCOMPLETE", "CERT_REVOKED"]);
    for (let round = 0; round < 3; round++) await gateway.sweep();
    expect(onRevoke).toHaveBeenCalledTimes(3);
  });

  it("take up an unfinished revocation as soon as the gateway starts again", async () => {
    const { negotiate, revoke, stop, restart, onRevoke } = await start();
    const { fingerprint } = await negotiate();
    onRevoke.mockRejectedValueOnce(outage);
    await revoke(alice, fingerprint);
    await stop();
    await (await restart()).stop();
    expect(onRevoke).toHaveBeenCalledTimes(2);
  });

  it("make one attempt for all the repeats of a revocation that come while it runs", async () => {
    const { gateway, negotiate, onRevoke } = await start();
    const slow = await negotiate();
    let finish = () => {};
    onRevoke.mockImplementationOnce(() => new Promise((resolve) => (finish = resolve)));
    const first = gateway.revoke(slow.fingerprint);
    await vi.waitFor(() => expect(onRevoke).toHaveBeenCalled(), 10_000);
    const repeats = tally(5, () => gateway.revoke(slow.fingerprint));
    await gateway.revoke((await negotiate()).fingerprint);
    finish();
    await Promise.all([first, repeats]);
    expect(onRevoke).toHaveBeenCalledTimes(2);
  });

  it("hear of an offer that lapsed, and of no other", async () => {
    const { gateway, negotiate, offer, time, onRevoke } = await start();
    const { fingerprint } = await offer();
    await negotiate();
    time.now += 121;
    await offer();
    await gateway.sweep();
    expect(onRevoke.mock.calls).toEqual([[expect.objectContaining({ fingerprint, acceptedAt: undefined })]]);
  });
});
