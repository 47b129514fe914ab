// tsx lets Hardhat's CommonJS tests and scripts import the packages' ESM sources.
import "tsx/cjs";
import "@nomicfoundation/hardhat-toolbox";
import type { HardhatUserConfig } from "hardhat/config";
import { SOLC_VERSION } from "./scripts/hardhat/compiler";
import { remoteNetworks } from "./scripts/hardhat/networks";

// MetaMask's kit, which some tests load, reports usage unless this is set.
process.env.DO_NOT_TRACK = "1";

const settings = {
  evmVersion: "prague",
  viaIR: true,
  optimizer: { enabled: true, runs: 1_000 },
  // Without the metadata hash, editing a comment changes neither the bytecode nor a CREATE2 address.
  metadata: { bytecodeHash: "none" },
};

// With fewer runs the optimizer computes 256-bit constants inside the loops of SHA-512 and Ed25519 to save code.
const tunedForGas = {
  version: SOLC_VERSION,
  settings: { ...settings, optimizer: { enabled: true, runs: 1_000_000 } },
};

const config: HardhatUserConfig = {
  solidity: {
    compilers: [{ version: SOLC_VERSION, settings }],
    overrides: {
      "contracts/crypto/Ed25519Verifier.sol": tunedForGas,
    },
  },
  networks: {
    hardhat: { hardfork: "prague" },
    ...remoteNetworks(process.env),
  },
  // One Etherscan key serves Sepolia, Base Sepolia and Base.
  etherscan: { apiKey: process.env.ETHERSCAN_API_KEY ?? "" },
  sourcify: { enabled: false },
  paths: { tests: "test/contracts" },
  // scripts/generate.ts runs TypeChain for the public contracts only.
  typechain: { dontOverrideCompile: true },
  gasReporter: { enabled: process.env.REPORT_GAS !== "false", offline: true, excludeContracts: ["mocks/"] },
  mocha: { timeout: 300_000 },
};

export default config;
