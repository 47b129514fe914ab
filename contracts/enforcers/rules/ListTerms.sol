// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WordList, Words} from "../../delegation/Words.sol";

/// @title Terms that are one ABI-encoded array
library ListTerms {
    using Words for bytes;

    /// @notice The terms are not the canonical encoding of a non-empty array of the enforcer's type.
    error InvalidListTerms();

    function addresses(bytes memory terms) internal pure returns (WordList) {
        return _entries(terms, type(uint160).max);
    }

    function selectors(bytes memory terms) internal pure returns (WordList) {
        return _entries(terms, uint256(type(uint32).max) << 224);
    }

    /// @param usedBits The bits that an entry may have set.
    function _entries(bytes memory terms, uint256 usedBits) private pure returns (WordList) {
        uint256 size = terms.length;
        if (size < 96 || size % 32 != 0 || terms.word(0) != 32 || terms.word(32) != size / 32 - 2) {
            revert InvalidListTerms();
        }
        for (uint256 offset = 64; offset < size; offset += 32) {
            if (terms.word(offset) & ~usedBits != 0) revert InvalidListTerms();
        }
        return terms.list(64, size);
    }
}
