// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice SHA-512 (FIPS 180-4) for messages of any length.
/// @dev A 64-bit word is rotated by writing it twice, side by side, and shifting: the low 64 bits of `(x * TWICE) >> n`
/// are x rotated right by n. What is left above them does no harm, since neither bitwise operations nor additions move
/// anything downwards, and it is masked off before the next shift. The assembly is there for gas alone.
library Sha512 {
    uint256 private constant BLOCK_BYTES = 128;
    uint256 private constant WORD = 0xffffffffffffffff;
    uint256 private constant TWICE = 0x10000000000000001;
    /// @dev Two words, each in the low half of a 128-bit lane.
    uint256 private constant PAIR = 0xffffffffffffffff0000000000000000ffffffffffffffff;

    /// @dev The first 64 fractional bits of the cube roots of the first 80 primes.
    bytes private constant ROUND_CONSTANTS =
        hex"428a2f98d728ae22_7137449123ef65cd_b5c0fbcfec4d3b2f_e9b5dba58189dbbc_3956c25bf348b538"
        hex"59f111f1b605d019_923f82a4af194f9b_ab1c5ed5da6d8118_d807aa98a3030242_12835b0145706fbe"
        hex"243185be4ee4b28c_550c7dc3d5ffb4e2_72be5d74f27b896f_80deb1fe3b1696b1_9bdc06a725c71235"
        hex"c19bf174cf692694_e49b69c19ef14ad2_efbe4786384f25e3_0fc19dc68b8cd5b5_240ca1cc77ac9c65"
        hex"2de92c6f592b0275_4a7484aa6ea6e483_5cb0a9dcbd41fbd4_76f988da831153b5_983e5152ee66dfab"
        hex"a831c66d2db43210_b00327c898fb213f_bf597fc7beef0ee4_c6e00bf33da88fc2_d5a79147930aa725"
        hex"06ca6351e003826f_142929670a0e6e70_27b70a8546d22ffc_2e1b21385c26c926_4d2c6dfc5ac42aed"
        hex"53380d139d95b3df_650a73548baf63de_766a0abb3c77b2a8_81c2c92e47edaee6_92722c851482353b"
        hex"a2bfe8a14cf10364_a81a664bbc423001_c24b8b70d0f89791_c76c51a30654be30_d192e819d6ef5218"
        hex"d69906245565a910_f40e35855771202a_106aa07032bbd1b8_19a4c116b8d2d0c8_1e376c085141ab53"
        hex"2748774cdf8eeb99_34b0bcb5e19b48a8_391c0cb3c5c95a63_4ed8aa4ae3418acb_5b9cca4f7763e373"
        hex"682e6ff3d6b2b8a3_748f82ee5defb2fc_78a5636f43172f60_84c87814a1f0ab72_8cc702081a6439ec"
        hex"90befffa23631e28_a4506cebde82bde9_bef9a3f7b2c67915_c67178f2e372532b_ca273eceea26619c"
        hex"d186b8c721c0c207_eada7dd6cde0eb1e_f57d4f7fee6ed178_06f067aa72176fba_0a637dc5a2c898a6"
        hex"113f9804bef90dae_1b710b35131c471b_28db77f523047d84_32caab7b40c72493_3c9ebe0a15c9bebc"
        hex"431d67c49c100d4c_4cc5d4becb3e42b6_597f299cfc657e2a_5fcb6fab3ad6faec_6c44198c4a475817";

    /// @return first Bytes 0 to 31 of the digest.
    /// @return second Bytes 32 to 63.
    function hash(bytes memory message) internal pure returns (bytes32 first, bytes32 second) {
        // The first 64 fractional bits of the square roots of the first 8 primes.
        first = 0x6a09e667f3bcc908_bb67ae8584caa73b_3c6ef372fe94f82b_a54ff53a5f1d36f1;
        second = 0x510e527fade682d1_9b05688c2b3e6c1f_1f83d9abfb41bd6b_5be0cd19137e2179;

        bytes memory padded = _pad(message);
        bytes memory constants = ROUND_CONSTANTS;
        uint256[40] memory schedule;
        for (uint256 offset = 0; offset < padded.length; offset += BLOCK_BYTES) {
            _expand(schedule, padded, offset);
            (bytes32 abcd, bytes32 efgh) = _rounds(schedule, constants, first, second);
            first = _addWords(first, abcd);
            second = _addWords(second, efgh);
        }
    }

    /// @dev Appends a one bit, zeros and the 128-bit length in bits, to fill a whole number of blocks.
    function _pad(bytes memory message) private pure returns (bytes memory padded) {
        uint256 length = message.length;
        padded = new bytes(((length + 16) / BLOCK_BYTES + 1) * BLOCK_BYTES);
        assembly ("memory-safe") {
            // The length goes first, because the upper half of this word can overlap the message.
            mstore(add(padded, mload(padded)), shl(3, length))
            mcopy(add(padded, 32), add(message, 32), length)
            mstore8(add(add(padded, 32), length), 0x80)
        }
    }

    /// @dev Writes the 80 schedule words of the block at `offset`, one to each 16 bytes. W[t] depends on nothing later
    /// than W[t-2], so they are computed in pairs.
    function _expand(uint256[40] memory schedule, bytes memory padded, uint256 offset) private pure {
        assembly ("memory-safe") {
            let source := add(add(padded, 16), offset)
            let w := schedule
            for { let end := add(schedule, 256) } lt(w, end) { w := add(w, 32) } {
                let words := mload(source)
                mstore(w, or(shl(128, and(shr(64, words), WORD)), and(words, WORD)))
                source := add(source, 16)
            }
            for { let end := add(schedule, 1280) } lt(w, end) { w := add(w, 32) } {
                let x := mload(sub(w, 240)) // W[t-15]
                let xx := mul(x, TWICE)
                let y := mload(sub(w, 32)) // W[t-2]
                let yy := mul(y, TWICE)
                // Each sigma is masked before the sum, or the low lane could carry into the high one.
                let sigmas := add(
                    and(xor(xor(shr(1, xx), shr(8, xx)), shr(7, x)), PAIR),
                    and(xor(xor(shr(19, yy), shr(61, yy)), shr(6, y)), PAIR)
                )
                mstore(w, and(add(add(sigmas, mload(sub(w, 112))), mload(sub(w, 256))), PAIR)) // W[t-7], W[t-16]
            }
        }
    }

    /// @dev The 80 rounds. A round writes its new a over d and its new e over h, and the next one reads the names
    /// shifted by one, so no word is moved and the names are back in place after four rounds.
    function _rounds(
        uint256[40] memory schedule,
        bytes memory constants,
        bytes32 abcd,
        bytes32 efgh
    ) private pure returns (bytes32, bytes32) {
        assembly ("memory-safe") {
            // Both pointers are set so that the word wanted is the last 8 bytes of a load.
            let k := add(constants, 8)
            let w := sub(schedule, 16)
            let a := mul(shr(192, abcd), TWICE)
            let b := mul(and(shr(128, abcd), WORD), TWICE)
            let c := mul(and(shr(64, abcd), WORD), TWICE)
            let d := mul(and(abcd, WORD), TWICE)
            let e := mul(shr(192, efgh), TWICE)
            let f := mul(and(shr(128, efgh), WORD), TWICE)
            let g := mul(and(shr(64, efgh), WORD), TWICE)
            let h := mul(and(efgh, WORD), TWICE)

            for {} lt(k, add(constants, 648)) { k := add(k, 32) w := add(w, 64) } {
                let t := add(h, add(mload(k), mload(w)))
                t := add(add(xor(xor(shr(14, e), shr(18, e)), shr(41, e)), xor(and(xor(f, g), e), g)), t)
                h := mul(TWICE, and(WORD, add(d, t)))
                t := add(add(xor(xor(shr(28, a), shr(34, a)), shr(39, a)), or(and(or(a, b), c), and(a, b))), t)
                d := mul(TWICE, and(WORD, t))

                t := add(g, add(mload(add(k, 8)), mload(add(w, 16))))
                t := add(add(xor(xor(shr(14, h), shr(18, h)), shr(41, h)), xor(and(xor(e, f), h), f)), t)
                g := mul(TWICE, and(WORD, add(c, t)))
                t := add(add(xor(xor(shr(28, d), shr(34, d)), shr(39, d)), or(and(or(d, a), b), and(d, a))), t)
                c := mul(TWICE, and(WORD, t))

                t := add(f, add(mload(add(k, 16)), mload(add(w, 32))))
                t := add(add(xor(xor(shr(14, g), shr(18, g)), shr(41, g)), xor(and(xor(h, e), g), e)), t)
                f := mul(TWICE, and(WORD, add(b, t)))
                t := add(add(xor(xor(shr(28, c), shr(34, c)), shr(39, c)), or(and(or(c, d), a), and(c, d))), t)
                b := mul(TWICE, and(WORD, t))

                t := add(e, add(mload(add(k, 24)), mload(add(w, 48))))
                t := add(add(xor(xor(shr(14, f), shr(18, f)), shr(41, f)), xor(and(xor(g, h), f), h)), t)
                e := mul(TWICE, and(WORD, add(a, t)))
                t := add(add(xor(xor(shr(28, b), shr(34, b)), shr(39, b)), or(and(or(b, c), d), and(b, c))), t)
                a := mul(TWICE, and(WORD, t))
            }

            abcd := or(or(shl(192, a), shl(128, and(b, WORD))), or(shl(64, and(c, WORD)), and(d, WORD)))
            efgh := or(or(shl(192, e), shl(128, and(f, WORD))), or(shl(64, and(g, WORD)), and(h, WORD)))
        }
        return (abcd, efgh);
    }

    /// @dev Adds four words to four words, each modulo 2^64. Alternate words are summed apart, to drop the carries.
    function _addWords(bytes32 x, bytes32 y) private pure returns (bytes32 sum) {
        assembly ("memory-safe") {
            let even := and(add(and(x, PAIR), and(y, PAIR)), PAIR)
            let odd := and(add(and(x, not(PAIR)), and(y, not(PAIR))), not(PAIR))
            sum := or(even, odd)
        }
    }
}
