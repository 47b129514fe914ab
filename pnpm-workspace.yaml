packages:
  - packages/*

# Every native dependency ships its binary in npm, so no install script has to run.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - esbuild
  - keccak
  - protobufjs
  - secp256k1
