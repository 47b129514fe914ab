import { type Deployment, type DeploymentRecord, parseDeployment, type Token } from "@procura/sdk";
import { deployContracts } from "@procura/sdk/deploy";
import { waitForReceipt } from "@procura/sdk/internal";
import {
  type Account,
  type Address,
  type Chain,
  createPublicClient,
  createTestClient,
  createWalletClient,
  type Hex,
  type HttpTransport,
  http,
  type PublicClient,
  parseEther,
  type TestClient,
  type WalletClient,
} from "viem";
import { generatePrivateKey, type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";
import { type Anvil, type AnvilOptions, startAnvil } from "./anvil.js";
import { deployUsdc, mintUsdc } from "./usdc.js";

export type DevnetWallet = WalletClient<HttpTransport, Chain, PrivateKeyAccount> & {
  address: Address;
  privateKey: Hex;
};

/** What an account is given, in the smallest units. */
export type Funds = { eth?: bigint; usdc?: bigint };

export type Devnet = Anvil & {
  chain: Chain;
  deployment: Deployment;
  /** For `writeDeploymentFile`, so that the CLI can use this chain. */
  record: DeploymentRecord;
  /** Circle's FiatToken. */
  usdc: Token;
  client: PublicClient<HttpTransport, Chain>;
  /** Controls time, mining and snapshots. */
  control: TestClient<"anvil", HttpTransport, Chain>;
  /** Deployed everything: the registry's administrator, and the minter and blacklister of USDC. */
  administrator: DevnetWallet;
  /** A wallet with a new random key. It holds nothing but `funds`. */
  createWallet(funds?: Funds): Promise<DevnetWallet>;
  connect<A extends Account>(account: A): WalletClient<HttpTransport, Chain, A>;
  fund(address: Address, funds: Funds): Promise<void>;
};

/** Starts a local chain with every Procura contract and USDC on it. */
export async function startDevnet({ blockTime, ...options }: AnvilOptions = {}): Promise<Devnet> {
  const anvil = await startAnvil(options);
  try {
    const devnet = await populate(anvil);
    // Blocks come at intervals only now, so that the deployment need not wait for them.
    if (blockTime !== undefined) await devnet.control.setIntervalMining({ interval: blockTime });
    return devnet;
  } catch (error) {
    await anvil.stop();
    throw error;
  }
}

async function populate(anvil: Anvil): Promise<Devnet> {
  const nativeCurrency = { name: "Ether", symbol: "ETH", decimals: 18 };
  const chain = {
    id: anvil.chainId,
    name: "Procura devnet",
    nativeCurrency,
    rpcUrls: { default: { http: [anvil.rpcUrl] } },
  };
  const settings = { chain: chain as Chain, transport: http(anvil.rpcUrl), pollingInterval: 25, cacheTime: 0 };
  const control = createTestClient({ ...settings, mode: "anvil" });
  const connect: Devnet["connect"] = (account) => createWalletClient({ ...settings, account }) as never;
  const randomWallet = (): DevnetWallet => {
    const privateKey = generatePrivateKey();
    const account = privateKeyToAccount(privateKey);
    return Object.assign(connect(account), { address: account.address, privateKey });
  };

  const administrator = randomWallet();
  await control.setBalance({ address: administrator.address, value: parseEther("1000") });
  const deployed = await deployContracts(administrator, { administrator: administrator.address });
  const usdc = { address: await deployUsdc(administrator), symbol: "USDC", decimals: 6 };
  const record = { ...deployed, usdc: usdc.address };
  const deployment = parseDeployment(record);

  // Mints share the administrator's nonce, so they take turns.
  let lastMint: Promise<unknown> = Promise.resolve();
  const fund: Devnet["fund"] = async (to, { eth, usdc: amount }) => {
    if (eth) await control.setBalance({ address: to, value: eth });
    if (!amount) return;
    const mint = lastMint.then(() => mintUsdc(administrator, { usdc: usdc.address, to, amount }));
    lastMint = mint.catch(() => {});
    await mint;
  };
  const createWallet: Devnet["createWallet"] = async (funds = {}) => {
    const wallet = randomWallet();
    await fund(wallet.address, funds);
    return wallet;
  };
  const client = createPublicClient(settings);
  // viem's own wait now and then misses a receipt on a chain that mines on demand.
  client.waitForTransactionReceipt = ({ hash }) => waitForReceipt(client, { hash });
  return { ...anvil, chain, deployment, record, usdc, client, control, administrator, createWallet, connect, fund };
}
