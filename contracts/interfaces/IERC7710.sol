// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title ERC-7710 delegation manager
interface IERC7710 {
    /// @notice Performs each execution from the account that its context leads back to. All succeed or all revert.
    /// @param permissionContexts For each execution, the proof of authority; its encoding is the manager's own.
    /// @param modes For each execution, its ERC-7579 mode.
    /// @param executionCallDatas Each execution, encoded as ERC-7579 says for its mode.
    function redeemDelegations(
        bytes[] calldata permissionContexts,
        bytes32[] calldata modes,
        bytes[] calldata executionCallDatas
    ) external;
}
