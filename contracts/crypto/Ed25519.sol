// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Edwards25519} from "./Edwards25519.sol";
import {Sha512} from "./Sha512.sol";

/// @notice Verifies Ed25519 signatures (RFC 8032) by the cofactored equation [8][s]B = [8]R + [8][k]A.
/// @dev The caller's hints replace two square roots and halve the doublings. docs/ed25519.md shows why they cannot
/// make an invalid signature pass.
library Ed25519 {
    /// @dev The prime order of the base point B. The curve has 8L points.
    uint256 private constant L = 2 ** 252 + 27742317777372353535851937790883648493;
    uint256 private constant TWO_256_MOD_L = (type(uint256).max % L) + 1;

    uint256 private constant SIGNATURE_BYTES = 64;
    uint256 private constant HINTS_BYTES = 80;

    /// @notice Whether `signature` is a signature of `message` under `publicKey`. Bad input gives false.
    /// @param hints The x coordinate of A (32 bytes), that of R (32 bytes) and a multiplier (16 bytes), big-endian.
    function verify(
        bytes32 publicKey,
        bytes memory message,
        bytes calldata signature,
        bytes calldata hints
    ) internal pure returns (bool) {
        if (signature.length != SIGNATURE_BYTES || hints.length != HINTS_BYTES) return false;

        uint256 s = _littleEndian(bytes32(signature[32:]));
        if (s >= L) return false;

        (bool decoded, Edwards25519.Point memory a) = _decode(publicKey, bytes32(hints[:32]));
        if (!decoded || Edwards25519.hasSmallOrder(a.x, a.y)) return false;

        Edwards25519.Point memory r;
        (decoded, r) = _decode(bytes32(signature[:32]), bytes32(hints[32:64]));
        if (!decoded) return false;

        uint256 k = _challenge(bytes32(signature[:32]), publicKey, message);
        return _equationHolds(a, r, s, k, uint128(bytes16(hints[64:])));
    }

    /// @dev An encoding is y and, in its top bit, the parity of x. The curve fixes x up to its sign, and x and P - x
    /// differ in parity, so at most one hint fits. None fits a non-canonical encoding: y >= P, or x = 0 marked as odd.
    function _decode(bytes32 encoding, bytes32 xHint) private pure returns (bool ok, Edwards25519.Point memory point) {
        uint256 bits = _littleEndian(encoding);
        point.x = uint256(xHint);
        point.y = bits & (2 ** 255 - 1);
        ok = (point.x & 1) == (bits >> 255) && Edwards25519.isOnCurve(point);
    }

    /// @dev k = SHA-512(R || A || message) modulo L.
    function _challenge(bytes32 r, bytes32 a, bytes memory message) private pure returns (uint256) {
        (bytes32 low, bytes32 high) = Sha512.hash(bytes.concat(r, a, message));
        return addmod(_littleEndian(low), mulmod(_littleEndian(high), TWO_256_MOD_L, L), L);
    }

    /// @dev Checks that [u](R + [k]A - [s]B) has small order. For 0 < u < L that is so exactly when R + [k]A - [s]B
    /// has. Reducing uk and us modulo L changes the sum only by a point of small order.
    function _equationHolds(
        Edwards25519.Point memory a,
        Edwards25519.Point memory r,
        uint256 s,
        uint256 k,
        uint128 u
    ) private pure returns (bool) {
        if (u == 0) return false;

        uint256 v = mulmod(u, k, L);
        if (v > type(uint128).max) {
            v = L - v;
            if (v > type(uint128).max) return false;
            a = Edwards25519.Point(Edwards25519.P - a.x, a.y);
        }
        (uint256 x, uint256 y) = Edwards25519.combine(u, r, uint128(v), a, mulmod(u, L - s, L));
        return Edwards25519.hasSmallOrder(x, y);
    }

    function _littleEndian(bytes32 value) private pure returns (uint256) {
        return uint256(Bytes.reverseBytes32(value));
    }
}
