// The official A2A client and server, authenticating each other through the signing fetch and the middleware.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { Message, SendMessageRequest } from "@a2a-js/sdk";
import { ClientFactory, DefaultAgentCardResolver, JsonRpcTransportFactory } from "@a2a-js/sdk/client";
import {
  AgentEvent,
  DefaultRequestHandler,
  InMemoryTaskStore,
  JsonRpcTransportHandler,
  ServerCallContext,
} from "@a2a-js/sdk/server";
import { agentCardHandler, jsonRpcHandler } from "@a2a-js/sdk/server/express";
import {
  createIdentity,
  createIdentityVerifier,
  identityBlock,
  identityMiddleware,
  signingFetch,
  signSessionRevocation,
  verifyCardIdentity,
} from "@procura/sdk/identity";
import { createA2ACard, createAgentCard, signA2ACard } from "@procura/sdk/registry";
import { openIdentityStore } from "@procura/services/agent";
import { listen } from "@procura/services/http";
import { openDatabase } from "@procura/services/store";
import express from "express";
import { Hono } from "hono";
import { describe, expect, it, onTestFinished } from "vitest";
import { party, wallet } from "../../packages/sdk/test/identity/support.js";

const CARD_PATH = "/.well-known/agent-card.json";
const [alice, bob] = await Promise.all(["alice", "bob"].map((agent) => createIdentity(wallet(agent), { agent })));
const userOf = ({ name, coldAddress }) => ({ isAuthenticated: true, userName: `${coldAddress}/${name}` });

async function durableVerifier() {
  const database = await openDatabase(":memory:");
  onTestFinished(() => database.close());
  return createIdentityVerifier({ store: await openIdentityStore(database) });
}

/** An agent that tells its caller who it takes them for. */
function requestHandlerAt(origin: string) {
  const subject = { did: "did:example:bob", name: "bob", endpoint: `${origin}/a2a`, keys: [] };
  const plain = createAgentCard(subject, { identity: identityBlock(bob.delegation) });
  const card = signA2ACard(createA2ACard(plain, { capabilities: { streaming: true } }), bob);
  const executor = {
    async execute({ context, contextId }, events) {
      const parts = [{ text: context.user.userName }];
      events.publish(
        AgentEvent.message(Message.fromJSON({ messageId: randomUUID(), contextId, role: "ROLE_AGENT", parts })),
      );
      events.finished();
    },
    cancelTask: async () => {},
  };
  return { card, requestHandler: new DefaultRequestHandler(card, new InMemoryTaskStore(), executor) };
}

async function serveOnExpress(verifier) {
  const app = express();
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const { card, requestHandler } = requestHandlerAt(origin);
  const keepBytes = express.json({ verify: (request, _, bytes) => Object.assign(request, { bytes }) });

  async function authenticate(request, response, next) {
    const { method, headers, bytes: body } = request;
    try {
      request.agent = await verifier.verifyRequest(
        new Request(origin + request.originalUrl, { method, headers, body }),
        { origin },
      );
      next();
    } catch ({ code }) {
      response.status(401).json({ error: { code } });
    }
  }
  app.use(CARD_PATH, agentCardHandler({ agentCardProvider: async () => card }));
  app.use(
    "/a2a",
    keepBytes,
    authenticate,
    jsonRpcHandler({ requestHandler, userBuilder: async ({ agent }) => userOf(agent) }),
  );
  return origin;
}

async function serveOnHono(verifier, identity = bob) {
  const app = new Hono();
  const { url: origin, close } = await listen(app);
  onTestFinished(close);
  const { card, requestHandler } = requestHandlerAt(origin);
  const authenticate = identityMiddleware({ verifier, origin, identity });

  app.get(CARD_PATH, (context) => context.json(card));
  app.post("/a2a", ({ req }) =>
    authenticate(req.raw, async (agent) => {
      const context = new ServerCallContext({ user: userOf(agent), requestedVersion: req.header("a2a-version") });
      const result = await new JsonRpcTransportHandler(requestHandler).handle(await req.text(), context);
      if (!(Symbol.asyncIterator in result)) return Response.json(result);
      async function* events() {
        for await (const event of result) yield Buffer.from(`data: ${JSON.stringify(event)}\n\n`);
      }
      return new Response(ReadableStream.from(events()), { headers: { "content-type": "text/event-stream" } });
    }),
  );
  return origin;
}

function connect(origin: string, fetchImpl) {
  const transports = [new JsonRpcTransportFactory({ fetchImpl })];
  return new ClientFactory({ transports, cardResolver: new DefaultAgentCardResolver() }).createFromUrl(origin);
}

const question = () =>
  SendMessageRequest.fromJSON({
    message: { messageId: randomUUID(), role: "ROLE_USER", parts: [{ text: "who am I?" }] },
  });
const ask = async (client) => (await client.sendMessage(question())).parts[0].content.value;

describe.each([
  ["Express", serveOnExpress],
  ["the middleware", serveOnHono],
])("the official A2A server behind %s", (_, serve) => {
  it("knows the official client's agent, until its wallet revokes it", async () => {
    const verifier = await durableVerifier();
    const origin = await serve(verifier);
    const client = await connect(origin, signingFetch({ identity: alice }));
    const card = await verifyCardIdentity(await (await fetch(origin + CARD_PATH)).json(), party("bob"));
    expect(card).toMatchObject({ name: "bob", signedByHotKey: true });

    expect(await ask(client)).toBe(`${wallet("alice").address}/alice`);
    await expect(ask(await connect(origin, fetch))).rejects.toThrow(/SIGNATURE_REQUIRED/);
    await verifier.recordRevocation(await signSessionRevocation(wallet("alice"), { agent: "alice", nonce: 2 }));
    await expect(ask(client)).rejects.toThrow(/SESSION_REVOKED/);
  });
});

describe("the official A2A client", () => {
  const expectingBob = async () =>
    signingFetch({ identity: alice, server: { verifier: await durableVerifier(), ...party("bob") } });

  it("knows the server's agent, in a call and in a stream", async () => {
    const client = await connect(await serveOnHono(await durableVerifier()), await expectingBob());
    expect(await ask(client)).toMatch(/alice$/);
    const heard = [];
    for await (const { payload } of client.sendMessageStream(question()))
      heard.push(payload.value.parts[0].content.value);
    expect(heard).toEqual([`${wallet("alice").address}/alice`]);
  });

  it("takes no answer from an impostor who serves a copy of the card", async () => {
    const impostor = await createIdentity(wallet("mallory"), { agent: "bob" });
    const client = await connect(await serveOnHono(await durableVerifier(), impostor), await expectingBob());
    await expect(ask(client)).rejects.toMatchObject({ code: "COLD_ADDRESS_MISMATCH" });
  });
});
