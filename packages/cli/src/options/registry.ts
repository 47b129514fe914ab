import { Option } from "commander";
import type { Address } from "viem";
import type { Context } from "../context.js";
import { connect } from "./chain.js";
import { type Connection, type DeploymentOptions, openDeployment } from "./deployment.js";
import { parseAddress } from "./values.js";

export type RegistryOptions = DeploymentOptions & { registry?: string };

/** Goes with `deploymentOption` and `rpcOption`. */
export function registryOption(): Option {
  const description = "the address of SageRegistry (default: PROCURA_REGISTRY, or the deployment's)";
  return new Option("--registry <address>", description);
}

/** Connects to the node. A registry that is named needs no deployment record. */
export async function openRegistry(
  context: Context,
  options: RegistryOptions,
): Promise<{ client: Connection["client"]; registry: Address }> {
  const named = options.registry ?? (context.io.env.PROCURA_REGISTRY || undefined);
  if (named !== undefined) {
    const registry = parseAddress(named, options.registry === undefined ? "PROCURA_REGISTRY" : "--registry");
    return { client: await connect(context, options), registry };
  }
  const { client, deployment } = await openDeployment(context, options);
  return { client, registry: deployment.contracts.SageRegistry };
}
