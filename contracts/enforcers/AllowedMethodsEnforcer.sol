// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Executions} from "../delegation/Executions.sol";
import {CaveatEnforcer} from "./CaveatEnforcer.sol";
import {AllowedMethodsRule} from "./rules/AllowedMethodsRule.sol";
import {ListTerms} from "./rules/ListTerms.sol";

/// @title Enforces `AllowedMethodsRule` under any delegation manager
contract AllowedMethodsEnforcer is CaveatEnforcer {
    /// @notice Refuses a call to a function that is not listed.
    function beforeHook(
        bytes calldata terms,
        bytes calldata,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address,
        address
    ) external pure {
        AllowedMethodsRule.check(
            delegationHash,
            ListTerms.decodeSelectors(terms),
            Executions.decode(mode, executionCalldata)
        );
    }
}
