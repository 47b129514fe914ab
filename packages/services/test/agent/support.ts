import { verifyAuditLog } from "@procura/sdk/identity";
import { createAgent, listConversations, readAuditLog } from "@procura/services/agent";
import { openDatabase } from "@procura/services/store";
import { onTestFinished } from "vitest";
import { identityOf, party, testClock } from "../../../sdk/test/identity/support.js";

export * from "../../../sdk/test/identity/support.js";

export function peer(name: string, policy = {}) {
  return { ...party(name), url: `http://${name}.test/`, ...policy };
}

export async function memoryDatabase() {
  const database = await openDatabase(":memory:");
  onTestFinished(() => database.close());
  return database;
}

/** Agents that reach each other in-process at http://NAME.test/. A test may replace `route` to stand in between. */
export function network() {
  const hosts = new Map();
  const net = {
    clock: testClock(),
    hosts,
    direct: async (request) => hosts.get(new URL(request.url).hostname.split(".")[0]).fetch(request),
    route: (request) => net.direct(request),
    fetch: (url, init) => net.route(new Request(url, init)),
    async start(name: string, options = {}) {
      const inbox = [];
      const database = options.database ?? (await memoryDatabase());
      const identity = options.identity ?? (await identityOf(name));
      const shared = { clock: net.clock, fetch: net.fetch, url: `http://${name}.test/`, rateLimit: { perSecond: 1e6 } };
      const onMessage = (message) => inbox.push(message);
      const agent = await createAgent({ ...shared, onMessage, ...options, identity, database });
      hosts.set(name, agent);
      return { ...agent, identity, database, inbox, heard: () => inbox.map(({ content }) => content) };
    },
  };
  return net;
}

export async function post(agent, body, bearer?: string, path = "") {
  const headers = bearer === undefined ? {} : { authorization: `Bearer ${bearer}` };
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const response = await agent.fetch(new Request(`http://agent.test/${path}`, { method: "POST", headers, body: text }));
  return { ...(await response.json()), code: response.status };
}

/** The lines of the only log in a database. */
export async function logOf({ database }) {
  const [{ id }] = await listConversations(database);
  const lines = [];
  for await (const line of readAuditLog(database, id)) lines.push(line);
  return lines;
}

export async function audit(agent, options = {}) {
  return verifyAuditLog(await logOf(agent), options);
}
