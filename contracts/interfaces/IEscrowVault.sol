// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ticket} from "./Types.sol";

/// @notice The terms of an escrow. Its ticket names the seller as `payee` and the vault as `redeemer`, and carries
/// the EIP-712 struct hash of these terms as its `resource`; so all of it is under the agent's signature.
/// @param resource A hash of what is bought.
/// @param deadline The last second in which the seller's receipt counts, inclusive.
/// @param challengeWindow For how many seconds after the receipt the buyer can challenge it.
/// @param arbiter Who decides a challenge, or zero for nobody.
struct EscrowTerms {
    bytes32 resource;
    uint64 deadline;
    uint32 challengeWindow;
    address arbiter;
}

enum EscrowState {
    None,
    Held,
    Challenged,
    Released,
    Refunded
}

/// @notice What a party can do with an open escrow. The buyer is the owner, or the agent until it is revoked.
enum EscrowAction {
    // By the buyer: pays the seller. After a challenge, or once a refund is due, by the owner alone.
    Confirm,
    // By the buyer, within the window after a timely receipt.
    Challenge,
    // By the seller, at any time: pays the owner back.
    Refund,
    // By the arbiter, within the arbitration period after a challenge.
    AwardSeller,
    AwardBuyer
}

struct Escrow {
    EscrowState state;
    uint64 deadline;
    address token;
    uint32 challengeWindow;
    uint64 challengedAt;
    address owner;
    address seller;
    address arbiter;
    uint256 amount;
    bytes32 delegationHash;
}

/// @title Holds a payment until the purchase has gone well or badly
/// @notice Each escrow ends in one payout of its whole amount, to its seller or to the owner's wallet. Left alone, it
/// goes to the seller if a timely receipt stands unchallenged through the window, and otherwise back to the owner:
/// also when a challenge is not decided in time, or has no arbiter.
/// @dev Assumes a token whose balances change only by transfers. If the token blocks the due recipient, the funds stay
/// until it relents or the other party yields.
interface IEscrowVault {
    /// @notice The vault holds a ticket's amount, on these terms.
    event EscrowOpened(
        bytes32 indexed paymentId,
        address indexed owner,
        address indexed seller,
        address token,
        uint256 amount,
        EscrowTerms terms
    );
    /// @notice The buyer disputes the receipt.
    event EscrowChallenged(bytes32 indexed paymentId);
    /// @param outcome `Released` to the seller or `Refunded` to the owner.
    event EscrowClosed(bytes32 indexed paymentId, address indexed recipient, EscrowState outcome);

    /// @notice The ticket does not name this vault as redeemer, or was signed for other terms.
    error TermsNotSigned();
    /// @notice The deadline has passed or is too far away, or the window is too long.
    error InvalidEscrowTerms();
    /// @notice The vault did not receive the ticket's amount, as with a token that takes a fee.
    error EscrowNotFunded(uint256 received, uint256 amount);
    /// @notice The escrow does not exist or was paid out.
    error EscrowNotOpen(bytes32 paymentId);
    /// @notice `actor` is not the party that may take this action.
    error NotEscrowParty(address actor, EscrowAction action);
    /// @notice The signature is not `actor`'s for this action.
    error InvalidActionSignature(address actor);
    /// @notice There is no timely receipt, its window has closed, or it was challenged already.
    error ChallengeNotOpen(bytes32 paymentId);
    /// @notice There is no challenge, or the time to decide it has run out.
    error ArbitrationNotOpen(bytes32 paymentId);
    /// @notice The escrow cannot be finalized before `dueAt`.
    error EscrowNotDue(bytes32 paymentId, uint256 dueAt);

    /// @notice Settles an escrow ticket into the vault. Anyone may send it.
    function open(
        bytes32 delegationHash,
        Ticket calldata ticket,
        EscrowTerms calldata terms
    ) external returns (bytes32 paymentId);

    /// @notice Takes an action as the sender.
    function act(bytes32 paymentId, EscrowAction action) external;

    /// @notice Takes an action for a party that has no ETH. Anyone may send it.
    /// @param signature `actor`'s, over the EIP-712 type `EscrowAction(bytes32 paymentId,uint8 action)`. No action can
    /// be taken twice, so it needs no nonce.
    function actBySignature(bytes32 paymentId, EscrowAction action, address actor, bytes calldata signature) external;

    /// @notice Pays out an escrow that is due. Anyone may send it.
    function finalize(bytes32 paymentId) external;

    /// @notice An escrow, open or closed; its state is `None` if there is none.
    function getEscrow(bytes32 paymentId) external view returns (Escrow memory);

    /// @notice What happens to an open escrow if nobody does anything more.
    /// @return dueAt The first second in which `finalize` works.
    /// @return outcome `Released` or `Refunded`.
    function getDefault(bytes32 paymentId) external view returns (uint256 dueAt, EscrowState outcome);
}
