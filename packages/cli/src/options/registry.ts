import { inputError } from "@procura/sdk/internal/light";
import { Option } from "commander";
import type { Address } from "viem";
import type { Context } from "../context.js";
import { parseAddress } from "./values.js";

export type RegistryOptions = { registry?: string };

export function registryOption(): Option {
  return new Option("--registry <address>", "the address of SageRegistry (default: PROCURA_REGISTRY)");
}

export function registryAddress({ io }: Context, { registry }: RegistryOptions): Address {
  if (registry !== undefined) return parseAddress(registry, "--registry");
  if (io.env.PROCURA_REGISTRY) return parseAddress(io.env.PROCURA_REGISTRY, "PROCURA_REGISTRY");
  throw inputError("REGISTRY_MISSING", "name the registry with --registry or PROCURA_REGISTRY");
}
