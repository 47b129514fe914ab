// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {ListTerms} from "./ListTerms.sol";

/// @title Limits the addresses that may be called
/// @notice Terms: `address[]`.
library AllowedTargetsRule {
    /// @notice The target is not listed.
    error TargetNotAllowed(bytes32 delegationHash, address target);

    function check(bytes32 delegationHash, address[] memory targets, Execution[] memory calls) internal pure {
        for (uint256 i; i < calls.length; ++i) {
            address target = calls[i].target;
            if (!ListTerms.contains(targets, target)) revert TargetNotAllowed(delegationHash, target);
        }
    }
}
