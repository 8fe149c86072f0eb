//! `exchange admin`: the coordinator's actions for scripts, under the same rules and in the same audit logs.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::{Context, bail};
use clap::{Args, Subcommand};
use ringside_protocol::{Accepted, Action, Invitation, Outcome, Query, Reply};
use ringside_rules::{
    RingId,
    firm::{FirmProfile, User},
};

use super::{location::Location, remote::Remote};
use crate::output;

#[derive(Args)]
pub(crate) struct Admin {
    #[command(flatten)]
    location: Location,
    /// Print the exchange's answer as JSON
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    task: Task,
}

#[derive(Subcommand)]
enum Task {
    /// List the member firms
    Firms,
    /// Admit a firm, and print its id
    AdmitFirm {
        #[arg(long)]
        name: String,
        #[arg(long)]
        tax_id: String,
        /// Such as ro-petroleum,md-petroleum
        #[arg(long, value_delimiter = ',')]
        rings: Vec<RingId>,
    },
    /// Put right a firm's name and tax id
    CorrectFirm {
        firm: String,
        #[arg(long)]
        name: String,
        #[arg(long)]
        tax_id: String,
    },
    /// Replace a firm's rings
    GrantRings {
        firm: String,
        /// Such as ro-petroleum,md-petroleum
        #[arg(long, value_delimiter = ',', num_args = 0.., required = true)]
        rings: Vec<RingId>,
    },
    /// Let a firm do nothing in a session but withdraw
    SuspendFirm {
        firm: String,
        #[arg(long)]
        reason: String,
    },
    /// End a firm's suspension
    ReinstateFirm { firm: String },
    /// Create an administrator of a firm, and print the code with which they set a password
    InviteAdministrator {
        firm: String,
        #[arg(long)]
        login: String,
        #[arg(long)]
        name: String,
    },
    /// Create a coordinator, and print the code with which they set a password
    InviteCoordinator {
        #[arg(long)]
        login: String,
        #[arg(long)]
        name: String,
    },
    /// Remove an administrator's or coordinator's password, authenticator and devices, and print a new code
    ResetSignIn { login: String },
    /// Sign an administrator or coordinator out everywhere, and keep them out
    Disable { login: String },
    /// Let a disabled administrator or coordinator sign in again
    Enable { login: String },
    /// Send any coordinator's action, written in the protocol's JSON
    Send {
        /// A file, or - for standard input
        file: PathBuf,
    },
}

impl Admin {
    pub(super) async fn run(self) -> anyhow::Result<ExitCode> {
        let place = self.location.place()?;
        let action = self.task.action()?;
        let remote = Remote::reach(place).await?;
        let done = match action {
            Some(action) => remote.act(action).await.and_then(|outcome| show_outcome(outcome, self.json)),
            None => remote.query(Query::Firms).await.and_then(|reply| show_firms(reply, self.json)),
        };
        remote.leave().await;
        done
    }
}

impl Task {
    /// `None` for the one task that only looks.
    fn action(self) -> anyhow::Result<Option<Action>> {
        let user = |login: &str| User::checked_login(login).with_context(|| format!("`{login}` is not a login"));
        Ok(Some(match self {
            Self::Firms => return Ok(None),
            Self::AdmitFirm { name, tax_id, rings } => {
                Action::AdmitFirm { name, tax_id, rings: rings.into_iter().collect() }
            }
            Self::CorrectFirm { firm, name, tax_id } => Action::CorrectFirm { firm: firm.into(), name, tax_id },
            Self::GrantRings { firm, rings } => {
                Action::GrantRings { firm: firm.into(), rings: rings.into_iter().collect() }
            }
            Self::SuspendFirm { firm, reason } => Action::SuspendFirm { firm: firm.into(), reason },
            Self::ReinstateFirm { firm } => Action::ReinstateFirm { firm: firm.into() },
            Self::InviteAdministrator { firm, login, name } => {
                Action::InviteAdministrator { firm: firm.into(), login, name }
            }
            Self::InviteCoordinator { login, name } => Action::InviteCoordinator { login, name },
            Self::ResetSignIn { login } => Action::ResetSignIn { user: user(&login)? },
            Self::Disable { login } => Action::SetUserDisabled { user: user(&login)?, disabled: true },
            Self::Enable { login } => Action::SetUserDisabled { user: user(&login)?, disabled: false },
            Self::Send { file } => read_action(&file).with_context(|| format!("{} holds no action", file.display()))?,
        }))
    }
}

fn read_action(file: &Path) -> anyhow::Result<Action> {
    let text = if file == "-" { io::read_to_string(io::stdin()) } else { fs::read_to_string(file) }?;
    Ok(serde_json::from_str(text.trim_start_matches('\u{feff}'))?)
}

fn show_outcome(outcome: Outcome, json: bool) -> anyhow::Result<ExitCode> {
    if json {
        output::print_json(&outcome)?;
    }
    match outcome {
        Outcome::Accepted(_) if json => return Ok(ExitCode::SUCCESS),
        Outcome::Accepted(accepted) => {
            return output::print(|out| write_accepted(out, &accepted)).map(|()| ExitCode::SUCCESS);
        }
        Outcome::Refused { refusal } => eprintln!("refused: {refusal}"),
        Outcome::Declined { problem } => eprintln!("refused: {problem}"),
    }
    Ok(ExitCode::from(1))
}

/// An id stands alone on its line, for a script to take.
fn write_accepted(out: &mut dyn Write, accepted: &Accepted) -> io::Result<()> {
    match accepted {
        Accepted { invitation: Some(invitation), .. } => write_invitation(out, invitation),
        Accepted { firm: Some(firm), .. } => writeln!(out, "{firm}"),
        Accepted { asset: Some(asset), .. } => writeln!(out, "{asset}"),
        _ => Ok(()),
    }
}

pub(super) fn write_invitation(out: &mut dyn Write, invitation: &Invitation) -> io::Result<()> {
    let until = invitation.expires_at.in_zone(chrono_tz::UTC).format("%Y-%m-%d %H:%M UTC");
    writeln!(out, "Connect Ringside to this exchange, and set a password with this invitation before {until}:")?;
    writeln!(out, "  login: {}", invitation.login)?;
    writeln!(out, "  code:  {}", invitation.code.expose())
}

fn show_firms(reply: Reply, json: bool) -> anyhow::Result<ExitCode> {
    let Reply::Firms { firms } = reply else { bail!("the exchange did not answer with its firms") };
    if json {
        output::print_json(&firms)?;
    } else {
        let rows: Vec<_> = firms.into_iter().map(firm_row).collect();
        output::print(|out| output::columns(out, ["id", "name", "standing", "rings"], &rows))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn firm_row(firm: FirmProfile) -> [String; 4] {
    let standing = match (firm.suspended, firm.halt) {
        (Some(reason), _) => format!("suspended: {reason}"),
        (None, Some(halt)) => format!("stopped by {}", halt.by),
        (None, None) => "active".into(),
    };
    let rings: Vec<_> = firm.rings.iter().map(|ring| ring.id).collect();
    [firm.id.to_string(), firm.name, standing, rings.join(",")]
}
