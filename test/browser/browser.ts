import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";

export function launchChromium() {
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Chromium is not on PATH; install it, or name it in CHROMIUM");
  // No name is looked up, so neither the page nor the browser's own services can leave loopback.
  return chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] });
}

/** A page that fails its test if a script throws. With SCREENSHOTS set to a folder, `shoot` saves pictures there. */
export async function openPage(browser, viewport = { width: 1180, height: 900 }) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(100_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  const { SCREENSHOTS } = process.env;
  const shoot = (name) => SCREENSHOTS && page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), fullPage: true });
  return Object.assign(page, { shoot });
}

/** Announces `provider`, which runs in this process, to the page by EIP-6963. */
export async function installWallet(page, name: string, provider) {
  await page.exposeFunction("askWallet", (request) =>
    provider.request(request).then(
      (result) => ({ result }),
      ({ code, message }) => ({ error: { code, message } }),
    ),
  );
  await page.addInitScript((name) => {
    const request = async (call) => {
      const { result, error } = await window.askWallet(call);
      if (error) throw Object.assign(new Error(error.message), error);
      return result;
    };
    const detail = { info: { uuid: name, name }, provider: { request, on() {}, removeListener() {} } };
    addEventListener("eip6963:requestProvider", () =>
      dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail })),
    );
  }, name);
}
