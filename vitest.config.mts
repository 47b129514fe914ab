import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@procura\/(sdk|services)\/(.+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
      { find: /^@procura\/sdk$/, replacement: `${packages}/sdk/src/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/e2e/**/*.test.ts"],
    // MetaMask's kit reports usage unless this is set.
    env: { DO_NOT_TRACK: "1" },
    // Most tests wait on a chain, so even two cores keep three of them busy.
    maxWorkers: 3,
    // Generous on purpose: a time-out is there to end a hang, never to measure speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
