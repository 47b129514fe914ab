import { defineConfig } from "vitest/config";
import base from "../../vitest.config.mjs";

// Apart from `npm test`, because these tests need Chromium.
export default defineConfig({ ...base, test: { ...base.test, include: ["test/browser/*.test.ts"] } });
