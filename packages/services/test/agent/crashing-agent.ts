// Sends three messages, and kills its own process between writing the third entry and writing the head after it.
import { createIdentity } from "@procura/sdk/identity";
import { createAgent } from "@procura/services/agent";
import { openDatabase } from "@procura/services/store";
import { NOW, party, wallet } from "../../../sdk/test/identity/support.js";

const [location, url] = process.argv.slice(2);
const database = await openDatabase(location);
let heads = 0;
const kysely = database.kysely.withPlugin({
  transformQuery({ node }) {
    if (node.into?.table.identifier.name === "agent_conversations" && ++heads === 3)
      process.kill(process.pid, "SIGKILL");
    return node;
  },
  transformResult: async ({ result }) => result,
});

const identity = await createIdentity(wallet("alice"), { agent: "alice", validFrom: NOW });
const alice = await createAgent({ identity, database: { ...database, kysely }, clock: () => NOW });
const toBob = await alice.connect({ ...party("bob"), url });
for (const n of [1, 2, 3]) await toBob.send(n);
