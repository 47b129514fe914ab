import type { Party } from "@procura/sdk/identity";
import { inputError, quote } from "@procura/sdk/internal";
import { type Connection, connect, type Turns } from "./connection.js";
import { Conversation } from "./conversations.js";
import { type Peer, parsePeer } from "./peers.js";
import { createRoutes, type RouteOptions } from "./routes.js";
import { openState, type StateOptions } from "./state.js";

export type AgentOptions = StateOptions & RouteOptions & { fetch?: typeof fetch };

export type Agent = Required<Party> & {
  /** The agent's HTTP routes; `listen(agent)` serves them. */
  fetch(request: Request, env?: unknown): Response | Promise<Response>;
  /** Connects to a listed peer by its name, or to any other as it is described. */
  connect(peer: string | Peer): Promise<Connection>;
  /** This agent's signed word on how far its conversation with `peer` has come. */
  checkpoint(peer: Party): Promise<string>;
};

/** An agent that authenticates its peers, exchanges signed messages with them, and keeps a log of each conversation. */
export async function createAgent(options: AgentOptions): Promise<Agent> {
  const state = await openState(options);
  const routes = createRoutes(state, options);
  const turns = takeTurns();
  return {
    ...state.self,
    fetch: (request, env) => routes.fetch(request, env as object),
    async connect(wanted) {
      const peer = typeof wanted === "string" ? state.peers.get(wanted) : parsePeer(wanted);
      if (peer === undefined) throw inputError("PEER_INVALID", `no peer is listed as ${quote(String(wanted))}`);
      return connect(state, peer, turns, options.fetch);
    },
    checkpoint: (peer) => new Conversation(state, peer).checkpoint(),
  };
}

function takeTurns(): Turns {
  const last = new Map<string, Promise<unknown>>();
  return (conversation, work) => {
    const result = (last.get(conversation) ?? Promise.resolve()).then(work);
    const leave = (): unknown => last.get(conversation) === turn && last.delete(conversation);
    const turn: Promise<unknown> = result.then(leave, leave);
    last.set(conversation, turn);
    return result;
  };
}
