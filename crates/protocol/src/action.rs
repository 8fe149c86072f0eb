//! Everything that a person can ask the exchange to do, and which role may ask it.

use std::collections::BTreeSet;

use ringside_rules::{
    AssetId, ClientCode, Command, Currency, Definition, Direction, FirmId, Money, OrderId, RingId, UserId,
    deal::DealCommand,
    firm::{Access, ClientDetails, DepositNotice, Filing, ImportRow, Limits, ReturnRequest, Role, User},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::DeviceId;

/// A firm's actions name no firm: they always concern the sender's own.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Action {
    /// A step before or after a session. Each has its own roles.
    Deal {
        command: DealCommand,
    },

    // A broker's
    Trade {
        asset: AssetId,
        command: Command,
        /// Sent by the terminal's automation, not by a person's hand.
        #[serde(default)]
        automatic: bool,
    },
    /// Makes a colleague's order the sender's.
    TakeOver {
        asset: AssetId,
        order: OrderId,
    },
    /// "Stop everything": until it is lifted, the firm can only withdraw. An administrator may send it too.
    Halt,

    // A firm administrator's
    LiftHalt,
    AddClient {
        details: ClientDetails,
    },
    EditClient {
        client: ClientCode,
        details: ClientDetails,
    },
    SetClientSuspended {
        client: ClientCode,
        suspended: bool,
    },
    SetClientLimits {
        client: ClientCode,
        limits: Limits,
    },
    RemoveClient {
        client: ClientCode,
    },
    /// All or nothing.
    ImportClients {
        rows: Vec<ImportRow>,
    },
    FileApproval {
        filing: Filing,
    },
    Invite {
        login: String,
        name: String,
        access: Access,
    },
    EditUser {
        user: UserId,
        name: String,
        access: Access,
    },
    RequireTotp {
        required: bool,
    },
    DeclareDeposit {
        notice: DepositNotice,
    },
    RequestReturn {
        request: ReturnRequest,
    },
    CancelReturn {
        number: u32,
    },
    RequestReallocation {
        currency: Currency,
        amount: Money,
    },
    /// Answers with a token that can fetch the firm's trades and do nothing else.
    MakeReadToken {
        name: String,
    },
    RevokeReadToken {
        number: u32,
    },

    // An administrator's for the firm's people; a coordinator's for administrators and coordinators
    /// Disabling signs the person out everywhere, at once.
    SetUserDisabled {
        user: UserId,
        disabled: bool,
    },
    /// Removes the person's password, authenticator and devices, and answers with a new code.
    ResetSignIn {
        user: UserId,
    },
    /// Anyone may also sign out a device of their own.
    SignOutDevice {
        user: UserId,
        device: DeviceId,
    },

    // A coordinator's
    /// The exchange allots the asset's code.
    DefineAsset {
        definition: Box<Definition>,
    },
    Direct {
        asset: AssetId,
        direction: Direction,
    },
    /// A command called aloud in an outcry, on the firm's usual conditions.
    RecordAloud {
        asset: AssetId,
        firm: FirmId,
        /// Who called. Needed for an entry; otherwise the order's own broker.
        broker: Option<UserId>,
        command: Command,
    },
    AdmitFirm {
        name: String,
        tax_id: String,
        rings: BTreeSet<RingId>,
    },
    /// Puts right the firm's name and tax id, and those of its own account. Contracts already drawn up keep theirs.
    CorrectFirm {
        firm: FirmId,
        name: String,
        tax_id: String,
    },
    /// Replaces the firm's rings.
    GrantRings {
        firm: FirmId,
        rings: BTreeSet<RingId>,
    },
    SuspendFirm {
        firm: FirmId,
        reason: String,
    },
    ReinstateFirm {
        firm: FirmId,
    },
    InviteAdministrator {
        firm: FirmId,
        login: String,
        name: String,
    },
    InviteCoordinator {
        login: String,
        name: String,
    },
    DecideApproval {
        firm: FirmId,
        number: u32,
        decision: Decision,
    },
    DecideDeposit {
        firm: FirmId,
        number: u32,
        decision: Decision,
    },
    /// Accepting records the money as paid out.
    DecideReturn {
        firm: FirmId,
        number: u32,
        decision: Decision,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Decision {
    Accept,
    Reject { reason: String },
}

impl Action {
    /// Whether this person's roles let them send it. Whose rows it touches is the exchange's to judge.
    pub fn is_open_to(&self, user: &User) -> bool {
        use Action::*;
        let roles: &[Role] = match self {
            SignOutDevice { user: owner, .. } if *owner == user.id => return !user.disabled,
            Deal { command } => command.roles(),
            Trade { .. } | TakeOver { .. } => &[Role::Broker],
            Halt => &[Role::Broker, Role::Administrator],
            LiftHalt
            | AddClient { .. }
            | EditClient { .. }
            | SetClientSuspended { .. }
            | SetClientLimits { .. }
            | RemoveClient { .. }
            | ImportClients { .. }
            | FileApproval { .. }
            | Invite { .. }
            | EditUser { .. }
            | RequireTotp { .. }
            | DeclareDeposit { .. }
            | RequestReturn { .. }
            | CancelReturn { .. }
            | RequestReallocation { .. }
            | MakeReadToken { .. }
            | RevokeReadToken { .. } => &[Role::Administrator],
            SetUserDisabled { .. } | ResetSignIn { .. } | SignOutDevice { .. } => {
                &[Role::Administrator, Role::Coordinator]
            }
            DefineAsset { .. }
            | Direct { .. }
            | RecordAloud { .. }
            | AdmitFirm { .. }
            | CorrectFirm { .. }
            | GrantRings { .. }
            | SuspendFirm { .. }
            | ReinstateFirm { .. }
            | InviteAdministrator { .. }
            | InviteCoordinator { .. }
            | DecideApproval { .. }
            | DecideDeposit { .. }
            | DecideReturn { .. } => &[Role::Coordinator],
        };
        roles.iter().any(|role| user.is(*role))
    }
}
