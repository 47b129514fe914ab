// npm run dapp
import { startDapp } from "./serve.js";

async function main(): Promise<void> {
  console.log("Building the page and starting a local chain…");
  const { url, stop } = await startDapp({ port: 5173, withHistory: true, report: console.log });
  console.log(`Open ${url} and choose "Use the demo account". Ctrl+C ends it all.`);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void stop().finally(() => process.exit()));
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
