export { checkDeployment, type DeploymentCheck, type DeploymentFinding } from "./check.js";
export { type DeployContractsParameters, deployContracts } from "./deploy.js";
export { type DeploymentEstimate, estimateDeployment } from "./estimate.js";
export { type DeploymentSettings, type DeploymentStep, planDeployment } from "./plan.js";
