export { type Migration, migrate } from "./migrations.js";
export { type NonceStore, type NonceStoreOptions, openNonceStore } from "./nonces.js";
