// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev ECDSA is over secp256k1.
enum KeyType {
    Ed25519,
    ECDSA,
    X25519
}

/// @notice What the registry knows of who holds a key. `Declared` is the owner's word. `Approved` adds that the
/// administrator admitted the key, for any owner: check its signature before trusting it. `Proven` means that the
/// registry verified the key's signature for this owner.
enum Verification {
    Declared,
    Approved,
    Proven
}

/// @param keyData 32 bytes for Ed25519 and X25519; 33 or 65 bytes (SEC 1) for ECDSA.
/// @param signature Over `keyChallenge`. ECDSA: 65 bytes, as an EIP-191 message. Ed25519: 64 bytes followed by the
/// verifier's hints, or the 64 bytes alone for an approved key. X25519: empty.
struct KeyRegistration {
    KeyType keyType;
    bytes keyData;
    bytes signature;
}

/// @param signature The unverified signature of an approved key, and empty for any other.
struct AgentKey {
    KeyType keyType;
    bytes keyData;
    Verification verification;
    uint40 registeredAt;
    bool revoked;
    bytes signature;
}

/// @param active Not deactivated, and no key is revoked.
/// @param deactivated Switched off by its owner.
struct Agent {
    string did;
    string name;
    string description;
    string endpoint;
    string capabilities;
    address owner;
    uint40 registeredAt;
    uint40 updatedAt;
    bool active;
    bool deactivated;
    AgentKey[] keys;
}

/// @notice An agent as single-key registries return it.
/// @param publicKey The first ECDSA key, else the first proven Ed25519 key, else empty. This tuple cannot say how a
/// key was verified, so it never shows one that is not proven.
struct SingleKeyAgent {
    string did;
    string name;
    string description;
    string endpoint;
    bytes publicKey;
    string capabilities;
    address owner;
    uint256 registeredAt;
    uint256 updatedAt;
    bool active;
}

/// @notice A registry of agents, each with a DID, an owner and 1 to 10 public keys.
/// @dev The owner is `msg.sender`, whether a plain account, an EIP-7702 account or a contract, and never changes.
/// A key's hash is `keccak256(keyData)`, as registered. Duplicates, look-ups by key and revocations take the two
/// spellings of an ECDSA key for one key. Every view of a single agent reverts if the agent does not exist.
interface ISageRegistry {
    /// @notice A new agent, by either way to register.
    event AgentRegisteredWithKeys(bytes32 indexed agentId, address indexed owner, string did, bytes32[] keyHashes);
    /// @notice The agent's metadata was replaced.
    event AgentUpdated(bytes32 indexed agentId);
    /// @notice The owner switched the agent off. A revoked key does so without this event.
    event AgentDeactivated(bytes32 indexed agentId);
    /// @notice The owner switched the agent on again.
    event AgentReactivated(bytes32 indexed agentId);
    /// @notice The agent lists a key, from its registration, an addition or a rotation.
    event KeyRegistered(bytes32 indexed agentId, bytes32 indexed keyHash, KeyType keyType);
    /// @notice The proof that the registry accepted, so that anyone can check it again.
    event KeyProven(bytes32 indexed keyHash, address indexed owner, bytes signature);
    /// @notice The agent no longer lists a key. That does not revoke it.
    event KeyRemoved(bytes32 indexed agentId, bytes32 indexed keyHash);
    /// @param owner Whose agents the revocation covers; zero for everyone's.
    event KeyRevoked(bytes32 indexed keyHash, address indexed owner, bytes keyData);
    /// @notice The administrator vouches for a key. The registry does not check `proof`, which may be empty.
    event Ed25519KeyApproved(bytes32 indexed keyHash, bytes proof);

    /// @notice No agent has this id.
    error AgentNotFound(bytes32 agentId);
    /// @notice Only its owner may change an agent.
    error NotAgentOwner(address caller, address owner);
    /// @notice The owner has switched the agent off already.
    error AgentAlreadyDeactivated();
    /// @notice The owner has not switched the agent off.
    error AgentNotDeactivated();
    /// @notice The DID is malformed, or a look-alike of a reserved one.
    error InvalidDID();
    /// @notice An agent has this DID, which is never released.
    error DIDAlreadyRegistered(bytes32 agentId);
    /// @notice The DID is reserved for the address in it.
    error DIDOfAnotherAddress(address caller);
    /// @notice The name is empty.
    error NameRequired();
    /// @notice A text is over its limit, in bytes.
    error FieldTooLong(string field, uint256 length, uint256 limit);
    /// @notice The agent would have no key, or more than `limit`.
    error InvalidKeyCount(uint256 count, uint256 limit);
    /// @notice The bytes are not a public key of that type.
    error InvalidKeyData(bytes32 keyHash);
    /// @notice The signature does not prove the key for this chain, registry and owner.
    error InvalidKeyProof(bytes32 keyHash);
    /// @notice The agent would list one key twice.
    error DuplicateKey(bytes32 keyHash);
    /// @notice The agent does not list this key.
    error KeyNotFound(bytes32 keyHash);
    /// @notice An Ed25519 key came without hints, and the administrator has not approved it.
    error KeyNotApproved(bytes32 keyHash);
    /// @notice The key is revoked, for this owner or for everyone.
    error KeyIsRevoked(bytes32 keyHash);
    /// @notice The two lists differ in length.
    error ProofCountMismatch(uint256 keys, uint256 proofs);
    /// @notice The constructor was given no deployed Ed25519 verifier.
    error VerifierHasNoCode(address verifier);

    /// @notice Registers an agent of the caller's. This and `registerAgent` are all that a pause stops.
    /// @dev Limits in bytes: did 128, name 1 to 128, description 1,024, endpoint 512, capabilities 2,048.
    /// `did:sage:ethereum:<address>[:<n>]` is reserved for that address; any other DID goes to whoever is first.
    function registerAgentWithKeys(
        string calldata did,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        string calldata capabilities,
        KeyRegistration[] calldata keys
    ) external returns (bytes32 agentId);

    /// @notice Registers an agent with one key: Ed25519 if it is 32 bytes long, otherwise ECDSA.
    function registerAgent(
        string calldata did,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        bytes calldata publicKey,
        string calldata capabilities,
        bytes calldata signature
    ) external returns (bytes32 agentId);

    function updateAgent(
        bytes32 agentId,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        string calldata capabilities
    ) external;

    function addKey(bytes32 agentId, KeyRegistration calldata key) external;

    /// @notice Puts `newKey` in the place of another. It may be the same key, to prove one that was only approved.
    function rotateKey(bytes32 agentId, bytes32 oldKeyHash, KeyRegistration calldata newKey) external;

    /// @notice Takes a key off one agent without revoking it. The last key cannot be removed.
    function removeKey(bytes32 agentId, bytes32 keyHash) external;

    function deactivateAgent(bytes32 agentId) external;

    /// @notice Undoes `deactivateAgent`. Refused while the agent lists a revoked key.
    function reactivateAgent(bytes32 agentId) external;

    /// @notice Revokes, for ever, a key that one of the caller's agents lists. Each agent that the revocation covers
    /// is inactive for as long as it lists the key.
    /// @dev It covers everyone's agents if the key is proven and was first proven for the caller, and otherwise the
    /// caller's alone. So listing another's key without a proof gives no power over other owners' agents, and a
    /// lent proof gives it only to whoever uses one first. Revoke a key before rotating it out: once no agent of the
    /// caller's lists it, this reverts with `KeyNotFound`.
    function revokeKey(bytes32 agentId, bytes32 keyHash) external;

    /// @notice Revokes a signing key for everyone, on its own signature over `revocationChallenge`. Anyone may send it.
    function revokeKeyBySignature(KeyRegistration calldata key) external;

    /// @notice Lets these keys be listed without the cost of on-chain verification. For the administrator.
    function approveEd25519Keys(bytes[] calldata keys) external;

    /// @notice As `approveEd25519Keys`, and logs the evidence that the administrator saw. It is not verified.
    function approveEd25519KeysWithProof(bytes[] calldata keys, bytes[] calldata proofs) external;

    /// @notice The id that `did` has or would have: its hash, with the address of a reserved DID in lower case.
    function agentIdOf(string calldata did) external pure returns (bytes32);

    function getAgentWithKeys(bytes32 agentId) external view returns (Agent memory);

    function getAgent(bytes32 agentId) external view returns (SingleKeyAgent memory);

    function getAgentByDID(string calldata did) external view returns (SingleKeyAgent memory);

    /// @notice All of an owner's agents at once, as single-key registries return them. Prefer `listAgentsByOwner`.
    function getAgentsByOwner(address agentOwner) external view returns (bytes32[] memory agentIds);

    /// @notice A page of an owner's agents, oldest first.
    function listAgentsByOwner(
        address agentOwner,
        uint256 offset,
        uint256 limit
    ) external view returns (bytes32[] memory agentIds, uint256 total);

    /// @notice A page of the agents that list a key, oldest first.
    /// @dev Anyone can make an unproven listing, so those are kept apart and cannot bury the proven ones. An agent
    /// that has dropped the key is left out of its page but still counts in `offset`, `limit` and `total`.
    function listAgentsByKey(
        bytes calldata keyData,
        bool proven,
        uint256 offset,
        uint256 limit
    ) external view returns (bytes32[] memory agentIds, uint256 total);

    /// @notice Whether the key is revoked for this owner's agents. Pass zero to ask whether it is for everyone's.
    /// @dev Reverts unless the key has 32, 33 or 65 bytes, rather than call another spelling unrevoked.
    function isKeyRevoked(bytes calldata keyData, address agentOwner) external view returns (bool);

    function isEd25519KeyApproved(bytes32 keyHash) external view returns (bool);

    /// @notice The 32 bytes that a key signs to be listed by `agentOwner`, on this chain and in this registry.
    function keyChallenge(KeyType keyType, bytes calldata keyData, address agentOwner) external view returns (bytes32);

    /// @notice The 32 bytes that a key signs to revoke itself, on this chain and in this registry.
    function revocationChallenge(bytes calldata keyData) external view returns (bytes32);
}
