import { EventEmitter, once } from "node:events";
import { request } from "node:http";
import { validate } from "@procura/sdk/internal";
import { Hono } from "hono";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { createLogger, listen, rateLimit } from "../../src/http/index.js";
import { errorHandler, jsonBody, requireApiKey } from "../../src/http/internal.js";

const appWith = (handler, logger) =>
  new Hono()
    .onError(errorHandler(logger))
    .use(handler)
    .all("/", (c) => c.text("ok"));

async function serve(handler, options) {
  const listener = await listen(appWith(handler), options);
  onTestFinished(() => listener.close());
  return listener;
}

function recordingLogger() {
  const lines = [];
  return { lines, logger: createLogger({ destination: { write: (line) => lines.push(JSON.parse(line)) } }) };
}

describe("listen", () => {
  it("binds to loopback, and names a port that is taken", async () => {
    const { url, port } = await serve((_, next) => next(), { host: "" });
    expect(url).toBe(`http://127.0.0.1:${port}`);
    await expect(listen(new Hono(), { port })).rejects.toThrow(/the port is in use/);
  });

  it.each([
    ["lets a request finish", 60, "done"],
    ["cuts off a request after the grace period", 0, "cut off"],
  ])("%s when it closes", async (_, graceSeconds, outcome) => {
    const events = new EventEmitter();
    const slow = async (c) => {
      events.emit("started");
      await once(events, "finish");
      return c.text("done");
    };
    const listener = await serve(slow, { graceSeconds });
    const reply = fetch(listener.url).then(
      (response) => response.text(),
      () => "cut off",
    );
    await once(events, "started");
    const closed = listener.close();
    if (graceSeconds > 0) events.emit("finish");
    expect(await reply).toBe(outcome);
    await closed;
  });
});

describe("jsonBody", () => {
  const schema = z.object({ amount: z.string() });
  const echo = async (c) => c.json(validate(schema, await jsonBody(c, { maxBytes: 100 }), "the request"));

  it.each([
    ['{"amount":"1"}', 200, { amount: "1" }],
    ['{"amount":1}', 400, { error: { code: "INPUT_INVALID", field: "amount" } }],
    ["", 400, { error: { code: "JSON_INVALID" } }],
    ["[".repeat(100), 400, { error: { code: "JSON_TOO_DEEP" } }],
    [Uint8Array.of(0xff), 400, { error: { code: "ENCODING_INVALID" } }],
    [" ".repeat(101), 413, { error: { code: "INPUT_TOO_LARGE" } }],
  ])("answers body %#, with or without a declared length", async (body, status, reply) => {
    const { url } = await serve(echo);
    for (const form of [body, new Blob([body]).stream()]) {
      const response = await fetch(url, { method: "POST", body: form, duplex: "half" });
      expect([response.status, await response.json()]).toMatchObject([status, reply]);
    }
  });

  it.each([{}, { "content-length": "1000000000" }])("refuses before a large body ends, headers %j", async (headers) => {
    const sending = request((await serve(echo)).url, { method: "POST", headers });
    sending.write("x".repeat(200));
    const [response] = await once(sending, "response");
    sending.destroy();
    expect(response.statusCode).toBe(413);
  });
});

describe("rateLimit", () => {
  async function statuses(app, clients) {
    const seen = [];
    for (const client of clients)
      seen.push((await app.request("/", { headers: { "x-forwarded-for": client } })).status);
    return seen;
  }

  it("allows a burst, then the lasting rate", async () => {
    let now = 0;
    const { url } = await serve(rateLimit({ perSecond: 0.5, burst: 2, clock: () => now }));
    const app = { request: (_, init) => fetch(url, init) };
    expect(await statuses(app, ["192.0.2.1", "192.0.2.2", "192.0.2.3"])).toEqual([200, 200, 429]);
    expect((await fetch(url)).headers.get("retry-after")).toBe("2");
    now = 2;
    expect(await statuses(app, ["", ""])).toEqual([200, 429]);
  });

  it.each([
    ["192.0.2.7, 192.0.2.1", "192.0.2.8, ::ffff:192.0.2.1", "192.0.2.2"],
    ["2001:db8::1", "2001:0DB8:0:0:1:2:3:4", "2001:db8:0:1::1"],
  ])("behind a proxy, takes %s and %s for one client", async (...clients) => {
    const app = appWith(rateLimit({ perSecond: 1, trustedProxies: 1, clock: () => 0 }));
    expect(await statuses(app, clients)).toEqual([200, 429, 200]);
  });

  it("forgets the client that was seen longest ago", async () => {
    const clientOf = (c) => c.req.header("x-forwarded-for");
    const app = appWith(rateLimit({ perSecond: 1, maxClients: 2, clientOf, clock: () => 0 }));
    expect(await statuses(app, "abacab")).toEqual([200, 200, 429, 200, 429, 200]);
  });
});

describe("requireApiKey", () => {
  it.each([
    [{ authorization: "bearer one" }, 200],
    [{ "x-api-key": "two" }, 200],
    [{ authorization: "Bearer on" }, 401],
    [{ authorization: "one" }, 401],
    [{}, 401],
  ])("answers %j with %i", async (headers, status) => {
    expect((await appWith(requireApiKey(["one", "two"])).request("/", { headers })).status).toBe(status);
  });

  it("refuses an empty key, which would admit everyone", () => {
    expect(() => requireApiKey([""])).toThrow(/not empty/);
  });
});

describe("logging", () => {
  it("logs a fault and does not describe it to the client", async () => {
    const { lines, logger } = recordingLogger();
    const response = await appWith(() => Promise.reject(new Error("table is gone")), logger).request("/");
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining("table")]);
    expect(lines).toMatchObject([{ level: "error", err: { message: "table is gone" } }]);
  });

  it("hides secrets at any depth, in URLs and in errors", () => {
    const { lines, logger } = recordingLogger();
    const config = { apiKeys: ["hunter2"], database: "postgres://me:hunter2@db/x", token: "0xabc", cap: 2n ** 64n };
    logger.info({ config, headers: [{ Authorization: "hunter2" }] }, "using https://rpc.example/v2/hunter2");
    logger.error(new Error("failed", { cause: new Error("URL: https://rpc.example?key=hunter2") }));
    logger
      .child({ signer: { privateKey: "hunter2" } })
      .child({ password: "hunter2" })
      .info("from a child");
    expect(JSON.stringify(lines)).not.toContain("hunter2");
    expect(lines).toMatchObject([
      { msg: "using https://rpc.example/…", config: { token: "0xabc", cap: "18446744073709551616" } },
      { msg: "failed", err: { cause: { message: "URL: https://rpc.example/…" } } },
      { signer: { privateKey: "[hidden]" }, password: "[hidden]" },
    ]);
  });
});
