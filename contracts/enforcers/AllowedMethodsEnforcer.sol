// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {Executions} from "../delegation/Executions.sol";
import {WordList} from "../delegation/Words.sol";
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
        WordList allowed = ListTerms.selectors(terms);
        Execution[] memory calls = Executions.decode(mode, executionCalldata);
        for (uint256 i; i < calls.length; ++i) {
            AllowedMethodsRule.check(delegationHash, allowed, calls[i]);
        }
    }
}
