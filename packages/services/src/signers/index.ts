export type { Signer } from "./hash-account.js";
export type { EncryptOptions, Password } from "./kdf.js";
export { readKeystore, writeKeystore } from "./keystore.js";
export type { KmsOptions } from "./kms.js";
export { openSigner, type SignerOptions } from "./open.js";
export { readSecretFile, type Secret, writeSecretFile } from "./secret-file.js";
