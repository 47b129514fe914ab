// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {Words} from "../../delegation/Words.sol";

/// @title Limits the functions that may be called
/// @notice Terms: `bytes4[]`. The entry `0x00000000` allows a call without data, a plain ETH transfer, and only that:
/// some contracts have a real function with that selector.
library AllowedMethodsRule {
    using Words for bytes;

    /// @notice The selector is not listed. It reads as zero when the data is shorter than a selector.
    error MethodNotAllowed(bytes32 delegationHash, bytes4 selector);

    function check(bytes32 delegationHash, bytes4[] memory methods, Execution[] memory calls) internal pure {
        for (uint256 i; i < calls.length; ++i) {
            bytes memory data = calls[i].callData;
            bytes4 selector = data.length < 4 ? bytes4(0) : data.selector();
            if ((selector == 0 && data.length != 0) || !_contains(methods, selector)) {
                revert MethodNotAllowed(delegationHash, selector);
            }
        }
    }

    function _contains(bytes4[] memory methods, bytes4 wanted) private pure returns (bool) {
        for (uint256 i; i < methods.length; ++i) {
            if (methods[i] == wanted) return true;
        }
        return false;
    }
}
