// The stock @x402/evm facilitator behind the same HTTP server as ours. Usage: stock-server.ts RPC_URL CHAIN_ID
import { listen } from "@procura/services/http";
import { x402Facilitator } from "@x402/core/facilitator";
import { toFacilitatorEvmSigner } from "@x402/evm";
import { registerExactEvmScheme } from "@x402/evm/exact/facilitator";
import { Hono } from "hono";
import { createWalletClient, type Hex, http, nonceManager, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";

const [rpcUrl = "", chainId] = process.argv.slice(2);
const nativeCurrency = { name: "Ether", symbol: "ETH", decimals: 18 };
const chain = { id: Number(chainId), name: "devnet", nativeCurrency, rpcUrls: { default: { http: [rpcUrl] } } };

// Three things are set in its favour: a nonce manager, without which parallel settlements collide; our own polling
// interval in place of viem's four seconds; and no search for replaced transactions.
const account = privateKeyToAccount(process.env.PROCURA_PRIVATE_KEY as Hex, { nonceManager });
const transport = http(rpcUrl, { timeout: 180_000 });
const client = createWalletClient({ account, chain, transport, pollingInterval: 200 }).extend(publicActions);
const signer = toFacilitatorEvmSigner({
  ...client,
  address: account.address,
  waitForTransactionReceipt: (args: { hash: Hex }) =>
    client.waitForTransactionReceipt({ ...args, checkReplacement: false }),
} as unknown as Parameters<typeof toFacilitatorEvmSigner>[0]);
const facilitator = registerExactEvmScheme(new x402Facilitator(), { signer, networks: `eip155:${chain.id}` });

const app = new Hono();
for (const operation of ["verify", "settle"] as const) {
  app.post(`/${operation}`, async (context) => {
    const { paymentPayload, paymentRequirements } = await context.req.json();
    return context.json(await facilitator[operation](paymentPayload, paymentRequirements));
  });
}
void listen(app).then(({ url }) => console.log(`listening on ${url}`));
