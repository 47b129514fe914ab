// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Verifies Ed25519 signatures (RFC 8032). docs/ed25519.md has the rules and the argument for them.
interface IEd25519Verifier {
    /// @notice Whether `signature` is a signature of `message` under `publicKey`. Bad input gives false.
    /// @dev The equation is the cofactored one, [8][s]B = [8]R + [8][k]A. Keys of small order, non-canonical encodings
    /// and s >= L are refused.
    /// @param publicKey The key as RFC 8032 encodes it.
    /// @param message The signed bytes, of any length.
    /// @param signature R followed by s, 64 bytes.
    /// @param hints What the SDK's `ed25519Hints` returns. They save gas and are not trusted: wrong hints can make a
    /// valid signature fail, but no hints make an invalid one pass.
    function verify(
        bytes32 publicKey,
        bytes calldata message,
        bytes calldata signature,
        bytes calldata hints
    ) external view returns (bool);
}
