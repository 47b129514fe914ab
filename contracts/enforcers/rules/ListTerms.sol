// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Words} from "../../delegation/Words.sol";

/// @title Terms that are one ABI-encoded array
library ListTerms {
    using Words for bytes;

    /// @notice The terms are not the canonical encoding of a non-empty array of the enforcer's type.
    error InvalidListTerms();

    function decodeAddresses(bytes memory terms) internal pure returns (address[] memory) {
        _requireList(terms, type(uint160).max);
        return abi.decode(terms, (address[]));
    }

    function decodeSelectors(bytes memory terms) internal pure returns (bytes4[] memory) {
        _requireList(terms, uint256(type(uint32).max) << 224);
        return abi.decode(terms, (bytes4[]));
    }

    function contains(address[] memory list, address wanted) internal pure returns (bool) {
        for (uint256 i; i < list.length; ++i) {
            if (list[i] == wanted) return true;
        }
        return false;
    }

    /// @param usedBits The bits that an entry may have set.
    function _requireList(bytes memory terms, uint256 usedBits) private pure {
        uint256 size = terms.length;
        if (size < 96 || size % 32 != 0 || terms.word(0) != 32 || terms.word(32) != size / 32 - 2) {
            revert InvalidListTerms();
        }
        for (uint256 offset = 64; offset < size; offset += 32) {
            if (terms.word(offset) & ~usedBits != 0) revert InvalidListTerms();
        }
    }
}
