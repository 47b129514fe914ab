// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Reads 32 bytes of a byte string at any offset
library Words {
    /// @dev Bytes past the end of `data` are arbitrary, so the caller checks the length of what it keeps. Solidity has
    /// no slices of memory, and copying byte by byte costs about a hundred times as much.
    function word(bytes memory data, uint256 offset) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := mload(add(add(data, 0x20), offset))
        }
    }

    /// @dev The first four bytes. The caller checks that there are four.
    function selector(bytes memory data) internal pure returns (bytes4) {
        return bytes4(bytes32(word(data, 0)));
    }
}
