// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Signatures} from "../delegation/Signatures.sol";
import {Part, ProcuraDeployer} from "../deployment/ProcuraDeployer.sol";
import {Escrow, EscrowAction, EscrowState, EscrowTerms, IEscrowVault} from "../interfaces/IEscrowVault.sol";
import {IIntentReceiptHub} from "../interfaces/IIntentReceiptHub.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {Ticket} from "../interfaces/Types.sol";

/// @title Holds payments between a purchase and its outcome
/// @notice It has no administrator.
contract EscrowVault is IEscrowVault, EIP712("EscrowVault", "1"), ReentrancyGuardTransient {
    /// @notice The furthest that a deadline can lie ahead, and the longest challenge window.
    uint256 public constant MAX_TERM = 90 days;
    /// @notice How long a challenge waits for the arbiter before the owner is refunded.
    uint256 public constant ARBITRATION_PERIOD = 14 days;

    bytes32 private constant TERMS_TYPEHASH = keccak256(
        "EscrowTerms(bytes32 resource,uint64 deadline,uint32 challengeWindow,address arbiter)"
    );
    bytes32 private constant ACTION_TYPEHASH = keccak256("EscrowAction(bytes32 paymentId,uint8 action)");

    IWalletDelegate private immutable MANAGER;
    IIntentReceiptHub private immutable RECEIPT_HUB;

    mapping(bytes32 paymentId => Escrow) private _escrows;

    constructor() {
        MANAGER = IWalletDelegate(ProcuraDeployer(msg.sender).addressOf(Part.WalletDelegate));
        RECEIPT_HUB = IIntentReceiptHub(ProcuraDeployer(msg.sender).addressOf(Part.IntentReceiptHub));
    }

    /// @inheritdoc IEscrowVault
    function open(
        bytes32 delegationHash,
        Ticket calldata ticket,
        EscrowTerms calldata terms
    ) external nonReentrant returns (bytes32 paymentId) {
        if (ticket.redeemer != address(this) || ticket.resource != keccak256(abi.encode(TERMS_TYPEHASH, terms))) {
            revert TermsNotSigned();
        }
        bool deadlineFits = terms.deadline >= block.timestamp && terms.deadline <= block.timestamp + MAX_TERM;
        if (!deadlineFits || terms.challengeWindow > MAX_TERM) revert InvalidEscrowTerms();

        uint256 balanceBefore = IERC20(ticket.token).balanceOf(address(this));
        // The manager settles an id once, so no escrow is ever overwritten.
        paymentId = MANAGER.redeemTicket(delegationHash, ticket, address(this));
        uint256 received = Math.saturatingSub(IERC20(ticket.token).balanceOf(address(this)), balanceBefore);
        if (received < ticket.amount) revert EscrowNotFunded(received, ticket.amount);

        (address owner, , ) = MANAGER.getParties(delegationHash);
        _escrows[paymentId] = Escrow({
            state: EscrowState.Held,
            deadline: terms.deadline,
            token: ticket.token,
            challengeWindow: terms.challengeWindow,
            challengedAt: 0,
            owner: owner,
            seller: ticket.payee,
            arbiter: terms.arbiter,
            amount: ticket.amount,
            delegationHash: delegationHash
        });
        emit EscrowOpened(paymentId, owner, ticket.payee, ticket.token, ticket.amount, terms);
    }

    /// @inheritdoc IEscrowVault
    function act(bytes32 paymentId, EscrowAction action) external nonReentrant {
        _act(paymentId, action, msg.sender);
    }

    /// @inheritdoc IEscrowVault
    function actBySignature(
        bytes32 paymentId,
        EscrowAction action,
        address actor,
        bytes calldata signature
    ) external nonReentrant {
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(ACTION_TYPEHASH, paymentId, action)));
        if (!Signatures.isValid(actor, digest, signature)) revert InvalidActionSignature(actor);
        _act(paymentId, action, actor);
    }

    /// @inheritdoc IEscrowVault
    function finalize(bytes32 paymentId) external nonReentrant {
        (uint256 dueAt, EscrowState outcome) = getDefault(paymentId);
        if (block.timestamp < dueAt) revert EscrowNotDue(paymentId, dueAt);
        _close(paymentId, outcome);
    }

    /// @inheritdoc IEscrowVault
    function getEscrow(bytes32 paymentId) external view returns (Escrow memory) {
        return _escrows[paymentId];
    }

    /// @inheritdoc IEscrowVault
    function getDefault(bytes32 paymentId) public view returns (uint256 dueAt, EscrowState outcome) {
        Escrow storage escrow = _escrows[paymentId];
        if (escrow.state == EscrowState.Challenged) {
            return (escrow.challengedAt + ARBITRATION_PERIOD + 1, EscrowState.Refunded);
        }
        if (escrow.state != EscrowState.Held) revert EscrowNotOpen(paymentId);
        (, uint256 postedAt, ) = RECEIPT_HUB.receipts(paymentId);
        if (postedAt == 0 || postedAt > escrow.deadline) return (escrow.deadline + 1, EscrowState.Refunded);
        return (postedAt + escrow.challengeWindow + 1, EscrowState.Released);
    }

    function _act(bytes32 paymentId, EscrowAction action, address actor) private {
        (uint256 dueAt, EscrowState outcome) = getDefault(paymentId);
        Escrow storage escrow = _escrows[paymentId];
        if (!_isParty(escrow, action, actor)) revert NotEscrowParty(actor, action);

        if (action == EscrowAction.Confirm) {
            // An agent's key may be stolen, so it cannot give up a challenge or a refund that is due.
            bool ownerHasClaim =
                escrow.state == EscrowState.Challenged || (outcome == EscrowState.Refunded && block.timestamp >= dueAt);
            if (ownerHasClaim && actor != escrow.owner) revert NotEscrowParty(actor, action);
            return _close(paymentId, EscrowState.Released);
        }
        if (action == EscrowAction.Refund) return _close(paymentId, EscrowState.Refunded);
        if (action == EscrowAction.Challenge) {
            if (outcome != EscrowState.Released || block.timestamp >= dueAt) revert ChallengeNotOpen(paymentId);
            (escrow.state, escrow.challengedAt) = (EscrowState.Challenged, uint64(block.timestamp));
            emit EscrowChallenged(paymentId);
            return;
        }
        if (escrow.state != EscrowState.Challenged || block.timestamp >= dueAt) revert ArbitrationNotOpen(paymentId);
        _close(paymentId, action == EscrowAction.AwardSeller ? EscrowState.Released : EscrowState.Refunded);
    }

    function _close(bytes32 paymentId, EscrowState outcome) private {
        Escrow storage escrow = _escrows[paymentId];
        escrow.state = outcome;
        address recipient = outcome == EscrowState.Released ? escrow.seller : escrow.owner;
        emit EscrowClosed(paymentId, recipient, outcome);
        SafeERC20.safeTransfer(IERC20(escrow.token), recipient, escrow.amount);
    }

    function _isParty(Escrow storage escrow, EscrowAction action, address actor) private view returns (bool) {
        if (action == EscrowAction.Refund) return actor == escrow.seller;
        // Nobody sends or signs as address zero, so an escrow without an arbiter has none.
        if (action == EscrowAction.AwardSeller || action == EscrowAction.AwardBuyer) return actor == escrow.arbiter;
        if (actor == escrow.owner) return true;
        (, address agent, bool revoked) = MANAGER.getParties(escrow.delegationHash);
        return actor == agent && !revoked;
    }
}
