// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICaveatEnforcer} from "../interfaces/ICaveatEnforcer.sol";

// solhint-disable no-empty-blocks

/// @title Base of the built-in enforcers
/// @notice Each one is a thin shell around a rule library. WalletDelegate evaluates the same libraries in line; the
/// shells serve other managers, and the caveats that do not fit a `Policy`.
abstract contract CaveatEnforcer is ICaveatEnforcer {
    /// @inheritdoc ICaveatEnforcer
    function beforeAllHook(
        bytes calldata,
        bytes calldata,
        bytes32,
        bytes calldata,
        bytes32,
        address,
        address
    ) external {}

    /// @inheritdoc ICaveatEnforcer
    function afterHook(
        bytes calldata,
        bytes calldata,
        bytes32,
        bytes calldata,
        bytes32,
        address,
        address
    ) external virtual {}

    /// @inheritdoc ICaveatEnforcer
    function afterAllHook(
        bytes calldata,
        bytes calldata,
        bytes32,
        bytes calldata,
        bytes32,
        address,
        address
    ) external {}
}
