import {
  type AgentKeys,
  type AgentPage,
  createAgentCard,
  getAgentsByOwner,
  type RegisteredAgent,
  type RegisteredKey,
  registerAgent,
} from "@procura/sdk/registry";
import type { Session } from "./connect.js";
import { facts, h, hint, section, table } from "./dom.js";
import { form } from "./form.js";
import { type Live, live } from "./live.js";

const KEY_NAMES: Record<RegisteredKey["type"], string> = { ed25519: "Ed25519", ecdsa: "ECDSA", x25519: "X25519" };

export function agentList(session: Session): Live {
  return live(
    "agents",
    () => readAgents(session),
    (agents) => (agents.length > 0 ? agents.map(agentCard) : [hint("This account has registered no agent yet.")]),
  );
}

export function registerView({ signer, deployment }: Session, onRegistered: () => void): HTMLElement {
  const fields = {
    name: { label: "Name" },
    description: { label: "Description", optional: true },
    endpoint: { label: "Endpoint", optional: true },
    capabilities: { label: "Capabilities", optional: true, help: "Names, separated by commas." },
  };
  // Kept apart from the form's outcome, which the next attempt replaces: these may be the keys' only copy.
  const registered = h("div", { class: "stack", "aria-live": "polite" });
  const registration: HTMLFormElement = form("register", fields, "Register", async (read) => {
    const { did, keys } = await registerAgent(signer, {
      registry: deployment.contracts.SageRegistry,
      name: read("name", String),
      description: read("description", String),
      endpoint: read("endpoint", String),
      capabilities: read("capabilities", (text) => text.split(",").flatMap((name) => name.trim() || [])),
    });
    onRegistered();
    registered.prepend(newKeys(did, keys));
    registration.reset();
    return undefined;
  });
  return section("register", "Register an agent", registration, registered);
}

async function readAgents({ client, deployment, owner }: Session): Promise<RegisteredAgent[]> {
  const all: RegisteredAgent[] = [];
  for (let offset: number | undefined = 0; offset !== undefined; ) {
    const page: AgentPage = await getAgentsByOwner(client, {
      registry: deployment.contracts.SageRegistry,
      owner,
      offset,
    });
    all.push(...page.agents);
    offset = page.next;
  }
  return all;
}

/** The endpoint is shown as text too: as a link it could be `javascript:`. */
function agentCard(agent: RegisteredAgent): HTMLElement {
  const badge = h("span", { class: agent.active ? "badge active" : "badge" }, agent.active ? "Active" : "Inactive");
  const keys = agent.keys.map((key) => [
    KEY_NAMES[key.type],
    standingOf(key),
    h("code", { class: "wraps" }, key.publicKey),
  ]);
  const card = h("pre", { tabindex: 0 }, JSON.stringify(createAgentCard(agent), null, 2));
  return h(
    "article",
    { class: "stack" },
    h("div", { class: "row spread" }, h("h3", {}, h("bdi", {}, agent.name)), badge),
    agent.description && h("p", {}, agent.description),
    facts({
      DID: h("code", {}, agent.did),
      Endpoint: agent.endpoint,
      Capabilities: agent.capabilities.join(", "),
      Address: agent.keys.flatMap(({ address, trusted }) => (trusted && address) || []).join(", "),
    }),
    h("details", {}, h("summary", {}, "Keys"), table("Public keys", ["Type", "Standing", "Key"], keys)),
    h("details", {}, h("summary", {}, "Agent card"), card),
  );
}

function standingOf({ revoked, trusted, verification }: RegisteredKey): string {
  if (revoked) return "revoked";
  return trusted ? verification : `${verification}, but its signature is wrong`;
}

function newKeys(did: string, keys: AgentKeys): HTMLElement {
  const secrets = Object.values(keys).map(({ type, privateKey }) => [KEY_NAMES[type], h("code", {}, privateKey)]);
  return h(
    "div",
    { class: "done stack" },
    h("p", {}, "Registered as ", h("code", {}, did)),
    h("p", {}, "Save the agent's private keys now, with the command procura keys import. This page keeps no copy."),
    h("details", {}, h("summary", {}, "Show the private keys"), facts(Object.fromEntries(secrets))),
  );
}
