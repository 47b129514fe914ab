export type { EncryptOptions, Password } from "./kdf.js";
export { readKeystore, writeKeystore } from "./keystore.js";
export { openSigner, type Signer, type SignerOptions } from "./open.js";
export { readSecretFile, type Secret, writeSecretFile } from "./secret-file.js";
