export {
  getSupportedPermissions,
  listPermissions,
  type PermissionRequest,
  type RequestPermissionsParameters,
  requestPermissions,
  revokePermission,
  type SupportedPermissions,
  type Wallet,
} from "./dapp.js";
export type { GrantedPermission, TrustParameters } from "./granted.js";
export { createPermissionsProvider, type PermissionsProvider } from "./provider.js";
export { type GetPermissionUsageParameters, getPermissionUsage, type PermissionUsage } from "./usage.js";
export type { ApprovalRequest, PermissionProposal, PermissionsProviderOptions } from "./wallet.js";
export type { Allowance, PermissionResponse } from "./wire.js";
