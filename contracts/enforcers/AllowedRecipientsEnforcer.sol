// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Executions} from "../delegation/Executions.sol";
import {CaveatEnforcer} from "./CaveatEnforcer.sol";
import {AllowedRecipientsRule} from "./rules/AllowedRecipientsRule.sol";
import {ListTerms} from "./rules/ListTerms.sol";

/// @title Enforces `AllowedRecipientsRule` under any delegation manager
contract AllowedRecipientsEnforcer is CaveatEnforcer {
    /// @notice Refuses a call that could pay anyone who is not listed.
    function beforeHook(
        bytes calldata terms,
        bytes calldata,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address,
        address
    ) external pure {
        AllowedRecipientsRule.check(
            delegationHash,
            ListTerms.decodeAddresses(terms),
            Executions.decode(mode, executionCalldata)
        );
    }
}
