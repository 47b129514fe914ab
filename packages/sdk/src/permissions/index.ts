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
export type { Allowance, PermissionResponse } from "./wire.js";
