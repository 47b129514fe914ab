import {
  type Address,
  concat,
  encodeDeployData,
  encodeFunctionData,
  getCreate2Address,
  type Hex,
  keccak256,
  zeroHash,
} from "viem";
import { type ContractName, PARTS } from "../core/deployment.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { procuraDeployerAbi } from "../generated/abis/ProcuraDeployer.js";
import { sageRegistryAbi } from "../generated/abis/SageRegistry.js";
import * as bytecode from "../generated/bytecode/index.js";
import { CREATE2_FACTORY } from "./factory.js";

/** One contract, where it will be, and the transaction that puts it there. */
export type DeploymentStep = {
  name: ContractName;
  address: Address;
  to: Address;
  data: Hex;
  /** For an explorer. */
  constructorArguments: readonly unknown[];
};

export type DeploymentSettings = {
  /** SageRegistry's administrator, who can pause registration and approve keys. It has no power over funds. */
  administrator: Address;
  /** Another salt gives a separate set of contracts. Defaults to zero. */
  salt?: Hex;
};

const PART_CODE: Record<(typeof PARTS)[number], Hex> = {
  SpendLimitEnforcer: bytecode.spendLimitEnforcerBytecode,
  TimeWindowEnforcer: bytecode.timeWindowEnforcerBytecode,
  AllowedTargetsEnforcer: bytecode.allowedTargetsEnforcerBytecode,
  AllowedMethodsEnforcer: bytecode.allowedMethodsEnforcerBytecode,
  NonceEnforcer: bytecode.nonceEnforcerBytecode,
  AllowedRecipientsEnforcer: bytecode.allowedRecipientsEnforcerBytecode,
  WalletDelegate: bytecode.walletDelegateBytecode,
  IntentReceiptHub: bytecode.intentReceiptHubBytecode,
  EscrowVault: bytecode.escrowVaultBytecode,
  X402Facilitator: bytecode.x402FacilitatorBytecode,
};

type PartHashes = readonly [Hex, Hex, Hex, Hex, Hex, Hex, Hex, Hex, Hex, Hex];

export function readSettings({ administrator, salt = zeroHash }: DeploymentSettings): Required<DeploymentSettings> {
  return { administrator: parseAddress(administrator, "the administrator"), salt: parseHex(salt, "the salt", 32) };
}

/** Every contract in the order of deployment. The addresses depend on the code and the settings, not on the chain. */
export function planDeployment(settings: DeploymentSettings): DeploymentStep[] {
  const { administrator, salt } = readSettings(settings);
  const byFactory = (
    name: ContractName,
    initCode: Hex,
    constructorArguments: readonly unknown[] = [],
  ): DeploymentStep => ({
    name,
    constructorArguments,
    address: getCreate2Address({ from: CREATE2_FACTORY, salt, bytecode: initCode }),
    to: CREATE2_FACTORY,
    data: concat([salt, initCode]),
  });

  const hashes = PARTS.map((name) => keccak256(PART_CODE[name])) as readonly Hex[] as PartHashes;
  const deployer = byFactory(
    "ProcuraDeployer",
    encodeDeployData({ abi: procuraDeployerAbi, bytecode: bytecode.procuraDeployerBytecode, args: [hashes] }),
    [hashes],
  );
  const parts = PARTS.map((name, part) => ({
    name,
    address: getCreate2Address({ from: deployer.address, salt: zeroHash, bytecode: PART_CODE[name] }),
    constructorArguments: [],
    to: deployer.address,
    data: encodeFunctionData({ abi: procuraDeployerAbi, functionName: "deploy", args: [part, PART_CODE[name]] }),
  }));

  const verifier = byFactory("Ed25519Verifier", bytecode.ed25519VerifierBytecode);
  const registry = byFactory(
    "SageRegistry",
    encodeDeployData({
      abi: sageRegistryAbi,
      bytecode: bytecode.sageRegistryBytecode,
      args: [verifier.address, administrator],
    }),
    [verifier.address, administrator],
  );
  return [deployer, ...parts, verifier, registry, byFactory("SessionNonces", bytecode.sessionNoncesBytecode)];
}
