export { type DeployContractsParameters, deployContracts } from "./deploy.js";
export { type DeploymentSettings, type DeploymentStep, planDeployment } from "./plan.js";
