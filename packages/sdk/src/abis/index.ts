export * from "../generated/abis/index.js";
