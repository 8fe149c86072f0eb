//! The deal around a session: from the request for an asset to the freed guarantee.
//!
//! An [`Actor`] judges a [`DealCommand`] on what its firm can see, so terminal and exchange give one verdict.
//! The exchange then asks for its [`Effects`]: whole rows, and records for the session.

mod actor;
mod attestation;
mod case;
mod charge;
mod choices;
mod claim;
mod client_file;
mod command;
mod contract;
mod draft;
mod fault;
mod forfeit;
mod notices;
mod proposal;
mod register;
mod release;
mod remainder;
mod request;
mod succession;
mod swap;
mod to_do;
mod working_days;

pub use self::{
    actor::{Actor, Books},
    case::Effects,
    charge::{Charge, ChargeState, Invoice},
    choices::{Choice, Duty, Loss},
    claim::{Claim, ClaimStatus, Ground},
    command::{DealCommand, Reaction},
    contract::{
        Confirmation, ContractEnd, ContractParty, ContractTerms, ExchangeContract, Fact, PartyProgress, SignedCopy,
        Variation,
    },
    fault::{DealFault, DealField, DealRefusal, Prerequisite},
    notices::{Answer, Attachment, Question},
    proposal::{Proposal, ProposalKind, ProposalStatus},
    register::{Deal, DealChange, DealRow, Deals},
    release::{Need, Release},
    remainder::{Extension, Plea, PleaStatus, Remainder, RemainderEnd, RemainderOption},
    request::{AssetRequest, RequestForm, RequestStatus},
    swap::{SwapSettlement, SwapStep},
    to_do::{Errand, Task},
    working_days::WorkingDays,
};
