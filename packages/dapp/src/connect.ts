import type { SigningClient } from "@procura/sdk";
import { type Address, createWalletClient, custom, type EIP1193Provider, type Hex, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { button, fill, h, hint, section } from "./dom.js";
import { busy } from "./form.js";
import type { Site } from "./site.js";

/** A connected owner. `provider` is a browser wallet's; the demo account has none. */
export type Session = Site & { owner: Address; signer: SigningClient; provider?: EIP1193Provider };

type Announcement = { info: { uuid: string; name: string }; provider: EIP1193Provider };

/** Lists the wallets that announce themselves by EIP-6963, and the demo account if there is one. */
export function connectView(site: Site, onConnect: (session: Session) => void): HTMLElement {
  const wallets = h("div", { class: "row" });
  const none = hint("No browser wallet was found. Install or unlock one, and it will appear here.");
  const outcome = h("div", { "aria-live": "polite" });
  const intro = h(
    "p",
    {},
    "Give your agents budgets from your own wallet, see what they spend, and end them at any time.",
  );
  const view = section("connect", "Connect a wallet", intro, wallets, none, outcome);
  const offer = (label: string, connect: () => Promise<Session>): void => {
    wallets.append(button(label, () => busy(view, outcome, async () => void onConnect(await connect()))));
  };

  const { demo } = site;
  if (demo) offer("Use the demo account", async () => demoSession(site, demo.privateKey));
  const seen = new Set<string>();
  window.addEventListener("eip6963:announceProvider", (event) => {
    const { info, provider } = (event as CustomEvent<Announcement>).detail;
    if (seen.has(info.uuid)) return;
    seen.add(info.uuid);
    fill(none);
    offer(`Connect ${info.name}`, () => walletSession(site, provider));
  });
  window.dispatchEvent(new Event("eip6963:requestProvider"));
  return view;
}

function demoSession(site: Site, privateKey: Hex): Session {
  const account = privateKeyToAccount(privateKey);
  const { chain, pollingInterval } = site.client;
  const signer = createWalletClient({ account, chain, transport: http(), pollingInterval });
  return { ...site, owner: account.address, signer };
}

async function walletSession(site: Site, provider: EIP1193Provider): Promise<Session> {
  const { chain, pollingInterval } = site.client;
  const settings = { chain, transport: custom(provider, { retryCount: 0 }), pollingInterval };
  const wallet = createWalletClient(settings);
  const [owner] = await wallet.requestAddresses();
  if (owner === undefined) throw new Error("The wallet shared no account.");
  if ((await wallet.getChainId()) !== chain.id) await wallet.switchChain({ id: chain.id });
  // Nothing on the page may outlive the account and the chain that it was read for.
  provider.on("accountsChanged", () => location.reload());
  provider.on("chainChanged", (id) => Number(id) !== chain.id && location.reload());
  return { ...site, owner, signer: createWalletClient({ ...settings, account: owner }), provider };
}
