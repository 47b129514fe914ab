// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A condition on a delegation
/// @notice The hooks of MetaMask's Delegation Framework. A hook refuses by reverting. Anyone can call one, so an
/// enforcer must key its state by `msg.sender`, the manager.
/// @dev Every hook takes the caveat's `terms` and `args`, the ERC-7579 `mode` and `executionCalldata`, the hash and
/// the `delegator` of the delegation that carries the caveat, and the `redeemer` who submitted it. For an escrow
/// the redeemer is the vault, and the execution reads as a transfer to the seller although the funds go to the vault.
interface ICaveatEnforcer {
    /// @notice Runs before the first execution of a `redeemDelegations` call, leaf to root.
    function beforeAllHook(
        bytes calldata terms,
        bytes calldata args,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address delegator,
        address redeemer
    ) external;

    /// @notice Runs before this caveat's execution, leaf to root.
    function beforeHook(
        bytes calldata terms,
        bytes calldata args,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address delegator,
        address redeemer
    ) external;

    /// @notice Runs after this caveat's execution, root to leaf.
    function afterHook(
        bytes calldata terms,
        bytes calldata args,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address delegator,
        address redeemer
    ) external;

    /// @notice Runs after the last execution of a `redeemDelegations` call, root to leaf.
    function afterAllHook(
        bytes calldata terms,
        bytes calldata args,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address delegator,
        address redeemer
    ) external;
}
