export * from "./chain.js";
export * from "./database.js";
export * from "./ed25519-key.js";
export * from "./password.js";
export * from "./registry.js";
export * from "./signer.js";
export * from "./values.js";
