// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {WordList, Words} from "../../delegation/Words.sol";

/// @title Limits the functions that may be called
/// @notice Terms: `bytes4[]`. The entry `0x00000000` allows a call without data, a plain ETH transfer, and only that:
/// some contracts have a real function with that selector.
library AllowedMethodsRule {
    /// @notice The selector is not listed. It reads as zero when the data is shorter than a selector.
    error MethodNotAllowed(bytes32 delegationHash, bytes4 selector);

    function check(bytes32 delegationHash, WordList methods, Execution memory call) internal pure {
        bytes memory data = call.callData;
        bytes4 selector = data.length < 4 ? bytes4(0) : Words.selector(data);
        if ((selector == 0 && data.length != 0) || !Words.contains(methods, selector)) {
            revert MethodNotAllowed(delegationHash, selector);
        }
    }
}
