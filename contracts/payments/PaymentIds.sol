// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {BitMaps} from "@openzeppelin/contracts/utils/structs/BitMaps.sol";

/// @title Names payments, so that 256 of them are recorded in one storage word
/// @notice An id is a hash of the payer's scope and the nonce's high 248 bits, with its last byte replaced by the
/// nonce's. It is thus an index into a bitmap. Only the payer can sign within its scope, so nobody else can use an
/// id first (XF-2).
library PaymentIds {
    /// @param scope A ticket's delegation hash, or the hash of a direct payment's payer and token.
    function idOf(bytes32 scope, uint256 nonce) internal pure returns (bytes32) {
        uint256 wordId = uint256(Hashes.efficientKeccak256(scope, bytes32(nonce >> 8))) & ~uint256(0xff);
        return bytes32(wordId | (nonce & 0xff));
    }

    /// @return fresh False if the id was used before (XF-1).
    function use(BitMaps.BitMap storage used, bytes32 paymentId) internal returns (bool fresh) {
        (uint256 bucket, uint256 mask) = (uint256(paymentId) >> 8, 1 << (uint256(paymentId) & 0xff));
        uint256 bits = used._data[bucket];
        used._data[bucket] = bits | mask;
        return bits & mask == 0;
    }
}
