// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CaveatEnforcer} from "./CaveatEnforcer.sol";
import {TimeWindowRule} from "./rules/TimeWindowRule.sol";

/// @title Enforces `TimeWindowRule` under any delegation manager
contract TimeWindowEnforcer is CaveatEnforcer {
    /// @notice Refuses an execution outside the window.
    function beforeHook(
        bytes calldata terms,
        bytes calldata,
        bytes32,
        bytes calldata,
        bytes32 delegationHash,
        address,
        address
    ) external view {
        (uint256 notBefore, uint256 notAfter) = TimeWindowRule.decode(terms);
        TimeWindowRule.check(delegationHash, notBefore, notAfter);
    }
}
