import { type Address, type Hex, parseEther } from "viem";
import { getBalance, getCode, sendRawTransaction } from "viem/actions";
import { ProcuraError } from "../core/errors.js";
import { waitForReceipt } from "../core/receipt.js";
import { type SigningClient, transact } from "../core/transaction.js";

/** The deterministic deployment proxy, which Sepolia, Base and anvil all have. It takes a salt and creation code. */
export const CREATE2_FACTORY: Address = "0x4e59b44847b379578588920cA78FbF26c0B4956C";

// The proxy's published transaction (github.com/Arachnid/deterministic-deployment-proxy). Its signature is made up and
// names no chain, so nobody holds the sender's key and the proxy has one address everywhere.
const KEYLESS_SENDER: Address = "0x3fAB184622Dc19b6109349B94811493BF2a45362";
const KEYLESS_TRANSACTION: Hex =
  "0xf8a58085174876e800830186a08080b853604580600e600039806000f350fe7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03601600081602082378035828234f58015156039578182fd5b8082525050506014600cf31ba02222222222222222222222222222222222222222222222222222222222222222a02222222222222222222222222222222222222222222222222222222222222222";

/** That transaction offers 100,000 gas at 100 gwei. */
export const FACTORY_PRICE: bigint = parseEther("0.01");

/** Puts the proxy on a chain that lacks it, such as that of `hardhat node`. */
export async function ensureFactory(client: SigningClient): Promise<void> {
  if (await getCode(client, { address: CREATE2_FACTORY })) return;
  const failure = (cause?: unknown): ProcuraError => {
    const message = `this chain has no CREATE2 factory at ${CREATE2_FACTORY}, and the node refused to create it`;
    return new ProcuraError("FACTORY_UNAVAILABLE", `${message}; it must take transactions that name no chain`, {
      cause,
    });
  };
  const publish = (): Promise<Hex> => sendRawTransaction(client, { serializedTransaction: KEYLESS_TRANSACTION });
  // What the sender is given never comes back, so it is funded only once the node has no other objection.
  const hash = await publish().catch(async (error: Error) => {
    if (!/insufficient|enough funds/i.test(error.message)) throw failure(error);
    const value = FACTORY_PRICE - (await getBalance(client, { address: KEYLESS_SENDER }));
    await transact(client, { to: KEYLESS_SENDER, value }, failure);
    return publish().catch((cause) => Promise.reject(failure(cause)));
  });
  if ((await waitForReceipt(client, { hash })).status !== "success") throw failure();
}
