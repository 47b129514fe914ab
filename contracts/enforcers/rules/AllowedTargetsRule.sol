// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {WordList, Words} from "../../delegation/Words.sol";

/// @title Limits the addresses that may be called
/// @notice Terms: `address[]`.
library AllowedTargetsRule {
    /// @notice The target is not listed.
    error TargetNotAllowed(bytes32 delegationHash, address target);

    function check(bytes32 delegationHash, WordList targets, Execution memory call) internal pure {
        if (!Words.containsAddress(targets, call.target)) revert TargetNotAllowed(delegationHash, call.target);
    }
}
