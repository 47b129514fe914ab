// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Words} from "../../delegation/Words.sol";

/// @title Limits a delegation to a span of time
/// @notice Terms: `(uint64 notBefore, uint64 notAfter)` in Unix seconds, both inclusive.
library TimeWindowRule {
    using Words for bytes;

    /// @notice The terms are not two clean words with `notBefore <= notAfter`, or `notAfter` is zero, which other
    /// frameworks read as "never expires".
    error InvalidTimeWindowTerms();
    /// @notice The window has not opened.
    error DelegationNotYetValid(bytes32 delegationHash, uint256 notBefore);
    /// @notice The window has closed.
    error DelegationExpired(bytes32 delegationHash, uint256 notAfter);

    function decode(bytes memory terms) internal pure returns (uint256 notBefore, uint256 notAfter) {
        if (terms.length != 64) revert InvalidTimeWindowTerms();
        (notBefore, notAfter) = (terms.word(0), terms.word(32));
        if (notAfter == 0 || notAfter > type(uint64).max || notBefore > notAfter) revert InvalidTimeWindowTerms();
    }

    function check(bytes32 delegationHash, uint256 notBefore, uint256 notAfter) internal view {
        if (block.timestamp < notBefore) revert DelegationNotYetValid(delegationHash, notBefore);
        if (block.timestamp > notAfter) revert DelegationExpired(delegationHash, notAfter);
    }
}
