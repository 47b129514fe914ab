export { type Database, openDatabase } from "./database.js";
export { type Migration, migrate } from "./migrations.js";
export { type NonceStore, type NonceStoreOptions, openNonceStore } from "./nonces.js";
