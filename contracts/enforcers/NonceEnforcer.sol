// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CaveatEnforcer} from "./CaveatEnforcer.sol";
import {NonceRule} from "./rules/NonceRule.sol";

/// @title Enforces `NonceRule` under any delegation manager
/// @dev Identical caveats in one delegation share a counter.
contract NonceEnforcer is CaveatEnforcer {
    mapping(address manager => mapping(bytes32 delegationHash => mapping(uint256 startNonce => uint256)))
        private _executions;

    /// @notice Refuses a redemption that names another nonce than the next, and counts the execution.
    function beforeHook(
        bytes calldata terms,
        bytes calldata args,
        bytes32,
        bytes calldata,
        bytes32 delegationHash,
        address,
        address
    ) external {
        uint256 startNonce = NonceRule.decode(terms);
        uint256 executions = _executions[msg.sender][delegationHash][startNonce]++;
        NonceRule.check(delegationHash, NonceRule.next(startNonce, executions), args);
    }

    /// @notice The next nonce of a caveat whose hooks `manager` calls.
    function nextNonce(address manager, bytes32 delegationHash, bytes calldata terms) external view returns (uint256) {
        uint256 startNonce = NonceRule.decode(terms);
        return NonceRule.next(startNonce, _executions[manager][delegationHash][startNonce]);
    }
}
