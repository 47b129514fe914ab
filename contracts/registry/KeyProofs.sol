// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IEd25519Verifier} from "../interfaces/IEd25519Verifier.sol";
import {ISageRegistry, KeyType} from "../interfaces/ISageRegistry.sol";

/// @notice What a key signs, and the check of that signature.
library KeyProofs {
    uint256 internal constant ED25519_SIGNATURE_LENGTH = 64;

    /// @dev The prime of secp256k1's field.
    uint256 private constant P = 2 ** 256 - 2 ** 32 - 977;
    /// @dev No UTF-8 text has the byte 0xff. A key that signs text of a peer's choosing, such as a handshake's nonce,
    /// therefore never signs a challenge by mistake, however many owner addresses the peer tries.
    bytes32 private constant NOT_TEXT = bytes32(bytes1(0xff));

    /// @notice The challenge for the key of the owner's own address. It need not name the owner: the key does.
    function ownKeyChallenge(bytes32 keyHash) internal view returns (bytes32) {
        return keccak256(abi.encodePacked("SAGE Key Registration:", block.chainid, address(this), keyHash));
    }

    /// @notice The challenge for any other key. It names the owner, so a copy is of no use to anyone else.
    function agentKeyChallenge(bytes32 keyHash, address owner) internal view returns (bytes32) {
        return
            keccak256(abi.encodePacked("SAGE Key Registration:", block.chainid, address(this), keyHash, owner)) |
            NOT_TEXT;
    }

    function revocationChallenge(bytes32 keyHash) internal view returns (bytes32) {
        return keccak256(abi.encodePacked("SAGE Key Revocation:", block.chainid, address(this), keyHash)) | NOT_TEXT;
    }

    /// @notice Names a key whatever its spelling: its hash, after compressing an uncompressed ECDSA key.
    function idOf(bytes memory keyData) internal pure returns (bytes32) {
        if (keyData.length != 65) return keccak256(keyData);
        bytes32 x;
        // Solidity cannot slice bytes in memory. The length was checked above.
        assembly ("memory-safe") {
            x := mload(add(keyData, 0x21))
        }
        return keccak256(abi.encodePacked((keyData[64] & 0x01) | 0x02, x));
    }

    /// @notice The address of an ECDSA key, and zero for the other types. Reverts if the key is malformed.
    function validate(KeyType keyType, bytes calldata keyData) internal view returns (address keyAddress) {
        if (keyType == KeyType.ECDSA) keyAddress = _ecdsaAddress(keyData);
        if (keyType == KeyType.ECDSA ? keyAddress == address(0) : keyData.length != 32) {
            revert ISageRegistry.InvalidKeyData(keccak256(keyData));
        }
    }

    /// @dev By recovery alone. ERC-1271 would let the code of an EIP-7702 account answer in place of the key.
    function isEcdsaProof(address keyAddress, bytes32 challenge, bytes calldata proof) internal pure returns (bool) {
        bytes32 digest = MessageHashUtils.toEthSignedMessageHash(challenge);
        (address signer, ECDSA.RecoverError failure, ) = ECDSA.tryRecoverCalldata(digest, proof);
        return failure == ECDSA.RecoverError.NoError && signer == keyAddress;
    }

    function isEd25519Proof(
        IEd25519Verifier verifier,
        bytes32 publicKey,
        bytes32 challenge,
        bytes calldata proof
    ) internal view returns (bool) {
        uint256 split = ED25519_SIGNATURE_LENGTH;
        if (proof.length < split) return false;
        return verifier.verify(publicKey, bytes.concat(challenge), proof[:split], proof[split:]);
    }

    /// @dev Zero unless `keyData` is the SEC 1 encoding of a point on the curve.
    function _ecdsaAddress(bytes calldata keyData) private view returns (address) {
        bool compressed = keyData.length == 33 && keyData[0] | 0x01 == 0x03;
        if (!compressed && (keyData.length != 65 || keyData[0] != 0x04)) return address(0);
        uint256 x = uint256(bytes32(keyData[1:]));
        uint256 ySquared = addmod(mulmod(mulmod(x, x, P), x, P), 7, P);
        uint256 y;
        if (compressed) {
            // P is 3 modulo 4, so this power is a square root if there is one.
            y = Math.modExp(ySquared, (P + 1) / 4, P);
            if (y & 1 != uint8(keyData[0]) & 1) y = P - y;
        } else {
            y = uint256(bytes32(keyData[33:]));
        }
        if (x >= P || y >= P || mulmod(y, y, P) != ySquared) return address(0);
        return address(uint160(uint256(keccak256(abi.encode(x, y)))));
    }
}
