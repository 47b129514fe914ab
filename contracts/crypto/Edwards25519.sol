// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Edwards25519Base} from "./Edwards25519Base.sol";

/// @notice The curve -x^2 + y^2 = 1 + d x^2 y^2 over the integers modulo P = 2^255 - 19.
/// @dev The formulas are those of Hisil, Wong, Carter and Dawson (2008). On this curve they are complete: they hold for
/// any points, equal, opposite or neutral, and no denominator is ever zero. Two forms of a point appear:
/// - a running sum (e, f, g, h), with x = e / g and y = h / f. Its extended coordinates are X = ef, Y = gh, Z = fg and
///   T = eh, and each step computes only those that it needs;
/// - a table entry (Y + X, Y - X, 2dT, 2Z).
/// 2P < 2^256, so two reduced values are added, or subtracted as a + (P - b), without overflow. Such a result goes only
/// into `mulmod`, which reduces it. The assembly is there for gas alone.
library Edwards25519 {
    uint256 internal constant P = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed;
    /// @dev -121665 / 121666, and twice that.
    uint256 private constant D = 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3;
    uint256 private constant D2 = 0x2406d9dc56dffce7198e80f2eef3d13000e0149a8283b156ebd69b9426b2f159;

    /// @dev The lowest two bits of each 86-bit third of a scalar.
    uint256 private constant TEETH = 0x3000000000000000000000c000000000000000000003;
    /// @dev Modulo this, 2^86 is 4 and 2^172 is 16, which brings the three teeth together as an index.
    uint256 private constant GATHER = 0xfffffffffffffffffffff;

    struct Point {
        uint256 x;
        uint256 y;
    }

    /// @notice Whether both coordinates are reduced and satisfy the curve's equation.
    function isOnCurve(Point memory point) internal pure returns (bool) {
        if (point.x >= P || point.y >= P) return false;
        uint256 xx = mulmod(point.x, point.x, P);
        uint256 yy = mulmod(point.y, point.y, P);
        return yy == addmod(xx + 1, mulmod(D, mulmod(xx, yy, P), P), P);
    }

    /// @notice Whether eight times a point of the curve is neutral. `x` and `y` may share any non-zero factor.
    /// @dev x = 0 at orders 1 and 2, and y = 0 at order 4. At order 8 the double has y = 0, so x^2 + y^2 = 0.
    function hasSmallOrder(uint256 x, uint256 y) internal pure returns (bool) {
        return mulmod(mulmod(x, y, P), addmod(mulmod(x, x, P), mulmod(y, y, P), P), P) == 0;
    }

    /// @notice Computes [u]Q + [v]R + [w]B for points Q and R of the curve.
    /// @return x The sum's x coordinate, times a non-zero factor.
    /// @return y Its y coordinate, times the same factor.
    function combine(
        uint128 u,
        Point memory q,
        uint128 v,
        Point memory r,
        uint256 w
    ) internal pure returns (uint256 x, uint256 y) {
        return _sum(_jointTable(q, r), Edwards25519Base.TABLE, u, v, w);
    }

    /// @dev Entry i + 4j, for i and j from 0 to 3, is [i]Q + [j]R.
    function _jointTable(Point memory q, Point memory r) private pure returns (uint256[64] memory table) {
        (table[0], table[1], table[3]) = (1, 1, 2);
        assembly ("memory-safe") {
            function addPoint(target, source, point) {
                let x := mload(point)
                let y := mload(add(point, 32))
                let a := mulmod(mload(add(source, 32)), add(y, sub(P, x)), P)
                let b := mulmod(mload(source), add(y, x), P)
                let c := mulmod(mload(add(source, 64)), mulmod(x, y, P), P)
                let d := mload(add(source, 96))
                let e := add(b, sub(P, a))
                let f := add(d, sub(P, c))
                let g := add(d, c)
                let h := add(b, a)
                x := mulmod(e, f, P)
                y := mulmod(g, h, P)
                mstore(target, add(y, x))
                mstore(add(target, 32), add(y, sub(P, x)))
                mstore(add(target, 64), mulmod(mulmod(e, h, P), D2, P))
                mstore(add(target, 96), mulmod(mulmod(f, g, P), 2, P))
            }

            for { let row := table } lt(row, add(table, 2048)) { row := add(row, 512) } {
                if gt(row, table) { addPoint(row, sub(row, 512), r) }
                addPoint(add(row, 128), row, q)
                addPoint(add(row, 256), add(row, 128), q)
                addPoint(add(row, 384), add(row, 256), q)
            }
        }
    }

    /// @dev Reads the scalars two bits at a time from the top, `w` as three thirds of 86 bits, so that they share 126
    /// doublings. Each step below has one caller, which makes the optimizer inline it.
    function _sum(
        uint256[64] memory joint,
        bytes memory base,
        uint256 u,
        uint256 v,
        uint256 w
    ) private pure returns (uint256, uint256) {
        (uint256 e, uint256 f, uint256 g, uint256 h) = (0, 1, 1, 1);
        // `bit` is even, and the loop ends when it is zero.
        unchecked {
            for (uint256 bit = 126; ; bit -= 2) {
                (e, f, g, h) = _addJoint(joint, ((u >> bit) & 3) | (((v >> bit) & 3) << 2), e, f, g, h);
                if (bit < 86) {
                    (e, f, g, h) = _addBase(base, ((w >> bit) & TEETH) % GATHER, e, f, g, h);
                    if (bit == 0) break;
                }
                (e, f, g, h) = _doubleTwice(e, f, g, h);
            }
        }
        return (mulmod(e, f, P), mulmod(g, h, P));
    }

    function _addJoint(
        uint256[64] memory table,
        uint256 index,
        uint256 e,
        uint256 f,
        uint256 g,
        uint256 h
    ) private pure returns (uint256, uint256, uint256, uint256) {
        assembly ("memory-safe") {
            let entry := add(table, shl(7, index))
            let x := mulmod(e, f, P)
            let y := mulmod(g, h, P)
            let c := mulmod(mulmod(e, h, P), mload(add(entry, 64)), P)
            let d := mulmod(mulmod(f, g, P), mload(add(entry, 96)), P)
            f := add(d, sub(P, c))
            g := add(d, c)
            let a := mulmod(add(y, sub(P, x)), mload(add(entry, 32)), P)
            let b := mulmod(add(y, x), mload(entry), P)
            e := add(b, sub(P, a))
            h := add(b, a)
        }
        return (e, f, g, h);
    }

    /// @dev The same addition for entries that are scaled to 2Z = 1, which saves a word and a product.
    function _addBase(
        bytes memory table,
        uint256 index,
        uint256 e,
        uint256 f,
        uint256 g,
        uint256 h
    ) private pure returns (uint256, uint256, uint256, uint256) {
        assembly ("memory-safe") {
            let entry := add(add(table, 32), mul(index, 96))
            let x := mulmod(e, f, P)
            let y := mulmod(g, h, P)
            let c := mulmod(mulmod(e, h, P), mload(add(entry, 64)), P)
            let d := mulmod(f, g, P)
            f := add(d, sub(P, c))
            g := add(d, c)
            let a := mulmod(add(y, sub(P, x)), mload(add(entry, 32)), P)
            let b := mulmod(add(y, x), mload(entry), P)
            e := add(b, sub(P, a))
            h := add(b, a)
        }
        return (e, f, g, h);
    }

    /// @dev A doubling takes x to 2xy / (y^2 - x^2) and y to (y^2 + x^2) / (2 - y^2 + x^2).
    function _doubleTwice(
        uint256 e,
        uint256 f,
        uint256 g,
        uint256 h
    ) private pure returns (uint256, uint256, uint256, uint256) {
        assembly ("memory-safe") {
            let x := mulmod(e, f, P)
            let y := mulmod(g, h, P)
            let z := mulmod(f, g, P)
            e := mulmod(add(x, x), y, P)
            x := mulmod(x, x, P)
            y := mulmod(y, y, P)
            h := add(y, x)
            g := addmod(y, sub(P, x), P)
            f := add(mulmod(add(z, z), z, P), sub(P, g))

            x := mulmod(e, f, P)
            y := mulmod(g, h, P)
            z := mulmod(f, g, P)
            e := mulmod(add(x, x), y, P)
            x := mulmod(x, x, P)
            y := mulmod(y, y, P)
            h := add(y, x)
            g := addmod(y, sub(P, x), P)
            f := add(mulmod(add(z, z), z, P), sub(P, g))
        }
        return (e, f, g, h);
    }
}
