import { DelegationManager } from "@metamask/delegation-abis";
import {
  decodeContext,
  getAccountCode,
  listDelegations,
  listPayments,
  redeemDelegation,
} from "@procura/sdk/delegation";
import { transferCall } from "@procura/sdk/internal";
import { createPermissionsProvider } from "@procura/sdk/permissions";
import { getAgentsByOwner } from "@procura/sdk/registry";
import { parseEther, toHex } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { startDapp } from "../../scripts/dapp/serve";
import { deployMetaMask } from "../e2e/payments/metamask";
import { installWallet, launchChromium, openPage } from "./browser";

let browser;
let dapp;

beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

function useDapp(withHistory: boolean) {
  beforeAll(async () => {
    dapp = await startDapp({ port: 0, withHistory, report() {} });
    return dapp.stop;
  });
}

const press = (page, name) => page.getByRole("button", { name }).click();
const see = (page, text) => page.getByText(text).first().waitFor();
const ofOwner = ({ address }) => [dapp.sandbox.client, { deployment: dapp.sandbox.deployment, owner: address }];
const statesOf = async (owner) => (await listDelegations(...ofOwner(owner))).map(({ status }) => status.state);

async function openDemo(viewport?) {
  const page = await openPage(browser, viewport);
  await page.goto(dapp.url);
  await press(page, "Use the demo account");
  return page;
}

async function openWithWallet(provider, moreOfSite = {}) {
  const page = await openPage(browser);
  await page.route("**/procura.json", async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), ...moreOfSite } }),
  );
  await installWallet(page, "Test Wallet", provider);
  await page.goto(dapp.url);
  await press(page, "Connect Test Wallet");
  return page;
}

/** Presses Tab until the named button has the focus, then Enter. */
async function pressByKeyboard(page, name: string) {
  for (
    let tabs = 0;
    !(await page.evaluate(
      (name) => document.activeElement.matches("button") && document.activeElement.textContent === name,
      name,
    ));
    tabs++
  ) {
    expect(tabs, `Tab never reaches "${name}"`).toBeLessThan(40);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
}

describe("a new owner", () => {
  useDapp(false);

  it("sees empty states, and bad input is named and signs nothing", async () => {
    const page = await openDemo();
    for (const text of ["No agent has a budget", "Nothing has been spent", "registered no agent"])
      await see(page, text);
    await page.getByLabel("USDC a day").fill("1,000");
    await press(page, "Review the terms");
    await see(page, /USDC a day: .* is ambiguous/);
    expect(await page.evaluate(() => document.activeElement.id)).toBe("grant-daily");
    await page.shoot("empty");

    await page.getByLabel("USDC a day").fill("5");
    await press(page, "Review the terms");
    await press(page, "Cancel");
    expect(await dapp.sandbox.client.getTransactionCount(dapp.owner)).toBe(0);
  });

  it("grants by EIP-7702, sees the agent pay and revokes, by keyboard alone", async () => {
    const { client, deployment, seller } = dapp.sandbox;
    const page = await openPage(browser);
    await page.goto(dapp.url);
    await see(page, "Connect a wallet");
    await pressByKeyboard(page, "Use the demo account");
    await see(page, "No agent has a budget");
    await pressByKeyboard(page, "Review the terms");
    expect(await page.getByRole("dialog").innerText()).toMatch(/10\.00 USDC[\s\S]*EIP-7702/);
    await page.shoot("review");
    await pressByKeyboard(page, "Sign and grant");
    await see(page, "Give the agent this hash");
    expect(await getAccountCode(client, dapp.owner)).toBe(deployment.contracts.WalletDelegate);

    await page.getByRole("cell", { name: "x402" }).first().waitFor();
    await see(page, /^9\.\d\d USDC left today/);
    expect((await listPayments(...ofOwner(dapp.owner)))[0]).toMatchObject({ payee: seller.address, route: "ticket" });

    await pressByKeyboard(page, "Revoke");
    await page.getByRole("dialog").waitFor();
    await pressByKeyboard(page, "Revoke for good");
    await see(page, "The budget is revoked.");
    expect(await statesOf(dapp.owner)).toEqual(["revoked"]);
    expect(await page.locator("#budgets .badge").innerText()).toBe("Revoked");
  });

  it("registers an agent, and its text stays text", async () => {
    const hostile = '<img src=x onerror="document.title=1"><b>bold</b>';
    const page = await openDemo();
    await page.getByLabel("Name", { exact: true }).fill(hostile);
    await page.getByLabel("Endpoint").fill("javascript:alert(1)");
    await page.getByLabel("Capabilities").fill("search, <i>book</i>");
    await press(page, "Register");
    await page.getByRole("heading", { name: hostile }).waitFor();
    for (const summary of await page.locator("#agents summary").all()) await summary.click();

    const { client, deployment } = dapp.sandbox;
    const { agents } = await getAgentsByOwner(client, {
      registry: deployment.contracts.SageRegistry,
      owner: dapp.owner.address,
    });
    expect(JSON.parse(await page.locator("#agents pre").innerText())).toMatchObject({
      id: agents[0].did,
      name: hostile,
    });
    for (const { publicKey } of agents[0].keys)
      expect(await page.locator("#agents table").innerText()).toContain(publicKey);
    expect(await page.locator("#agents :is(img, b, i, a)").count()).toBe(0);
    await page.shoot("registered");

    // The private keys are shown once, so another press must neither hide them nor register a twin.
    await press(page, "Register");
    await see(page, "Name: fill this in");
    expect(await page.getByText("Show the private keys").count()).toBe(1);
  });

  it("grants by ERC-7715 with a browser wallet, and hears of a refusal", async () => {
    const { deployment, createWallet } = dapp.sandbox;
    const owner = await createWallet({ eth: parseEther("1"), usdc: 10_000_000n });
    const answers = [false, true];
    const page = await openWithWallet(createPermissionsProvider(owner, { deployment, approve: () => answers.shift() }));
    for (const outcome of ["declined in the wallet", "Give the agent this grant"]) {
      await press(page, "Review the terms");
      await press(page, "Sign and grant");
      await see(page, outcome);
    }
    expect(JSON.parse(await page.locator("#grant-json").inputValue()).delegationManager).toBe(
      deployment.contracts.WalletDelegate,
    );
    await see(page, "left today");
    expect(await statesOf(owner)).toEqual(["active"]);
  });

  it("sees what an agent spent under MetaMask's manager, and revokes it there", async () => {
    const { sandbox } = dapp;
    const { client, control, deployment, usdc, seller } = sandbox;
    const sponsor = await sandbox.createWallet({ eth: parseEther("10") });
    const now = async () => Number((await client.getBlock()).timestamp);
    const { environment, createGrant } = await deployMetaMask({ devnet: sandbox, sponsor, now });
    const { owner, agent, grant } = await createGrant();
    for (const { address } of [owner, agent]) await control.setBalance({ address, value: parseEther("1") });
    const manager = environment.DelegationManager;
    const calls = [transferCall({ token: usdc.address, payee: seller.address, amount: 20_000n })];
    await redeemDelegation(agent, { deployment, manager, context: grant.context, calls });

    const answers = {
      eth_requestAccounts: () => [owner.address],
      wallet_getSupportedExecutionPermissions: () => ({
        [grant.permission.type]: { chainIds: [toHex(deployment.chainId)], ruleTypes: [] },
      }),
      wallet_getGrantedExecutionPermissions: () => [grant],
      async wallet_revokeExecutionPermission([{ permissionContext }]) {
        const disable = { address: manager, abi: DelegationManager, functionName: "disableDelegation" };
        const hash = await owner.writeContract({ ...disable, args: decodeContext(permissionContext) });
        await client.waitForTransactionReceipt({ hash });
        return {};
      },
    };
    const request = async (call) => answers[call.method]?.(call.params) ?? owner.request(call);
    const page = await openWithWallet({ request }, { metaMask: environment });
    await see(page, "0.03 USDC left in this period");
    await page.getByRole("cell", { name: "0.02 USDC" }).waitFor();
    expect(await page.locator("#spending figcaption").innerText()).toMatch(/^0\.02 USDC/);
    expect(await page.locator("#spending tbody code").evaluateAll((cells) => cells.map(({ title }) => title))).toEqual([
      agent.address,
      seller.address,
    ]);
    await page.shoot("permission");

    await press(page, "Revoke the budget of");
    await press(page, "Revoke for good");
    await see(page, "The budget is revoked.");
    expect(await page.locator("#budgets .badge").innerText()).toBe("Revoked");
  });

  it("is told what to do when the wallet can grant nothing", async () => {
    const owner = await dapp.sandbox.createWallet();
    const request = (call) =>
      call.method === "eth_requestAccounts" ? Promise.resolve([owner.address]) : owner.request(call);
    const page = await openWithWallet({ request });
    await press(page, "Review the terms");
    await see(page, "This wallet offers no ERC-7715 permission");
  });

  it("sees that the page is loading, that the node is down, and that it is back", async () => {
    const page = await openPage(browser);
    await page.goto(dapp.url);
    await see(page, "Connect a wallet");
    let fail;
    const failing = new Promise((resolve) => {
      fail = resolve;
    });
    await page.route(`${dapp.sandbox.rpcUrl}/`, (route) => failing.then(() => route.abort()));
    await press(page, "Use the demo account");
    await see(page, "Loading budgets…");
    fail();
    await see(page, "Could not load budgets.");
    await see(page, "The chain's node does not answer.");
    await page.shoot("error");
    await page.unrouteAll({ behavior: "wait" });
    await page.getByText("Could not load budgets.").waitFor({ state: "detached" });
  });
});

describe("an owner with a history", () => {
  useDapp(true);

  it("sees each day's spending in the chart", async () => {
    const page = await openDemo();
    await page.getByRole("cell", { name: "x402" }).first().waitFor();
    const days = await page.locator(".chart [role=img]").evaluateAll((bars) => bars.map((bar) => bar.ariaLabel));
    const yesterday = new Date(Date.now() - 86_400_000).toISOString().slice(0, 10);
    expect(days).toHaveLength(14);
    expect(days).toContain(`${yesterday}: 3.40 USDC`);
    await page.shoot("dashboard");
  });

  it("needs no sideways scrolling at phone width", async () => {
    const page = await openDemo({ width: 360, height: 740 });
    await see(page, "Latest payments");
    await page.getByText("Keys", { exact: true }).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.shoot("phone");
  });
});
