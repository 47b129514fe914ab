// Kills its own process inside the transaction that holds a page, between two of its alerts.
import { parseDeployment } from "@procura/sdk";
import { openDatabase } from "@procura/services/store";
import { openWatchtower, parseWatchConfig } from "@procura/services/watchtower";
import { createPublicClient, http } from "viem";

const { location, rpcUrl, record, settings } = JSON.parse(process.argv[2]);
const database = await openDatabase(location);
let alerts = 0;
const kysely = database.kysely.withPlugin({
  transformQuery({ node }) {
    if (node.into?.table.identifier.name === "watch_alerts" && ++alerts === 2) process.kill(process.pid, "SIGKILL");
    return node;
  },
  transformResult: async ({ result }) => result,
});

const watchtower = await openWatchtower({
  client: createPublicClient({ transport: http(rpcUrl) }),
  deployment: parseDeployment(record),
  usdc: record.usdc,
  database: { ...database, kysely },
  config: parseWatchConfig(settings),
  onAlert: () => {},
});
await watchtower.runOnce();
await database.close();
