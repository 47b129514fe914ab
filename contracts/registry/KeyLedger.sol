// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable2Step, Ownable} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {IEd25519Verifier} from "../interfaces/IEd25519Verifier.sol";
import {AgentKey, ISageRegistry, KeyRegistration, KeyType, Verification} from "../interfaces/ISageRegistry.sol";
import {KeyProofs} from "./KeyProofs.sol";

/// @notice The half of SageRegistry that knows keys but no agents: proofs, approvals and revocations.
/// @dev `owner()` is the administrator.
abstract contract KeyLedger is ISageRegistry, Ownable2Step {
    /// @dev The scope of a revocation that covers every owner's agents.
    address internal constant EVERYONE = address(0);

    IEd25519Verifier public immutable ED25519_VERIFIER;

    /// @inheritdoc ISageRegistry
    mapping(bytes32 keyHash => bool) public isEd25519KeyApproved;

    mapping(bytes32 keyId => mapping(address scope => bool)) private _revoked;

    constructor(IEd25519Verifier verifier, address administrator) Ownable(administrator) {
        if (address(verifier).code.length == 0) revert VerifierHasNoCode(address(verifier));
        ED25519_VERIFIER = verifier;
    }

    /// @inheritdoc ISageRegistry
    function revokeKeyBySignature(KeyRegistration calldata key) external {
        address keyAddress = KeyProofs.validate(key.keyType, key.keyData);
        _requireProof(key.keyType, key.keyData, key.signature, keyAddress, revocationChallenge(key.keyData));
        _revoke(key.keyData, EVERYONE);
    }

    /// @inheritdoc ISageRegistry
    function approveEd25519Keys(bytes[] calldata keys) external onlyOwner {
        for (uint256 i = 0; i < keys.length; ++i) _approve(keys[i], "");
    }

    /// @inheritdoc ISageRegistry
    function approveEd25519KeysWithProof(bytes[] calldata keys, bytes[] calldata proofs) external onlyOwner {
        if (keys.length != proofs.length) revert ProofCountMismatch(keys.length, proofs.length);
        for (uint256 i = 0; i < keys.length; ++i) _approve(keys[i], proofs[i]);
    }

    /// @inheritdoc ISageRegistry
    function isKeyRevoked(bytes calldata keyData, address agentOwner) external view returns (bool) {
        uint256 size = keyData.length;
        if (size != 32 && size != 33 && size != 65) revert InvalidKeyData(keccak256(keyData));
        return _isRevoked(KeyProofs.idOf(keyData), agentOwner);
    }

    /// @inheritdoc ISageRegistry
    function keyChallenge(KeyType keyType, bytes calldata keyData, address agentOwner) external view returns (bytes32) {
        return _challenge(keccak256(keyData), KeyProofs.validate(keyType, keyData), agentOwner);
    }

    /// @inheritdoc ISageRegistry
    function revocationChallenge(bytes calldata keyData) public view returns (bytes32) {
        return KeyProofs.revocationChallenge(keccak256(keyData));
    }

    /// @dev Checks a key that the caller wants to list, and says how it was verified.
    function _admit(
        KeyType keyType,
        bytes calldata keyData,
        bytes calldata signature
    ) internal returns (AgentKey memory admitted) {
        address keyAddress = KeyProofs.validate(keyType, keyData);
        admitted.keyType = keyType;
        admitted.keyData = keyData;
        admitted.registeredAt = uint40(block.timestamp);
        bytes32 keyHash = keccak256(admitted.keyData);
        if (_isRevoked(KeyProofs.idOf(admitted.keyData), msg.sender)) revert KeyIsRevoked(keyHash);

        if (keyType == KeyType.X25519 && signature.length == 0) {
            admitted.verification = Verification.Declared;
        } else if (keyType == KeyType.Ed25519 && signature.length == KeyProofs.ED25519_SIGNATURE_LENGTH) {
            if (!isEd25519KeyApproved[keyHash]) revert KeyNotApproved(keyHash);
            admitted.verification = Verification.Approved;
            admitted.signature = signature;
        } else {
            _requireProof(keyType, keyData, signature, keyAddress, _challenge(keyHash, keyAddress, msg.sender));
            admitted.verification = Verification.Proven;
            emit KeyProven(keyHash, msg.sender, signature);
        }
    }

    /// @dev One write, however many agents list the key: each agent's state is worked out when it is read.
    function _revoke(bytes memory keyData, address scope) internal {
        bytes32 keyId = KeyProofs.idOf(keyData);
        if (_isRevoked(keyId, scope)) revert KeyIsRevoked(keccak256(keyData));
        _revoked[keyId][scope] = true;
        emit KeyRevoked(keccak256(keyData), scope, keyData);
    }

    function _isRevoked(bytes32 keyId, address agentOwner) internal view returns (bool) {
        return _revoked[keyId][EVERYONE] || _revoked[keyId][agentOwner];
    }

    function _approve(bytes calldata keyData, bytes memory proof) private {
        KeyProofs.validate(KeyType.Ed25519, keyData);
        bytes32 keyHash = keccak256(keyData);
        isEd25519KeyApproved[keyHash] = true;
        emit Ed25519KeyApproved(keyHash, proof);
    }

    function _challenge(bytes32 keyHash, address keyAddress, address agentOwner) private view returns (bytes32) {
        bool isOwnKey = keyAddress != address(0) && keyAddress == agentOwner;
        return isOwnKey ? KeyProofs.ownKeyChallenge(keyHash) : KeyProofs.agentKeyChallenge(keyHash, agentOwner);
    }

    /// @dev An X25519 key cannot sign, so nothing is a proof of one.
    function _requireProof(
        KeyType keyType,
        bytes calldata keyData,
        bytes calldata signature,
        address keyAddress,
        bytes32 challenge
    ) private view {
        bool valid;
        if (keyType == KeyType.ECDSA) {
            valid = KeyProofs.isEcdsaProof(keyAddress, challenge, signature);
        } else if (keyType == KeyType.Ed25519) {
            valid = KeyProofs.isEd25519Proof(ED25519_VERIFIER, bytes32(keyData), challenge, signature);
        }
        if (!valid) revert InvalidKeyProof(keccak256(keyData));
    }
}
