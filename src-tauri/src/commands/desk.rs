//! Orders, and the automation that sends them.

use ringside_desk::{ArmFault, AutoPlan, Dispatch, SendFault};
use ringside_protocol::Outcome;
use ringside_rules::{AssetId, OrderId};
use serde::Serialize;
use ts_rs::TS;

use super::Host;
use crate::failure::Result;

#[derive(Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum Sending {
    /// It never left this PC.
    HeldBack {
        fault: SendFault,
    },
    Answered {
        outcome: Outcome,
    },
    /// The connection was left first. The command may still have taken effect.
    Unknown,
}

/// Waits for the outcome, over reconnections too.
#[tauri::command]
pub(crate) async fn send_order(host: Host<'_>, dispatch: Dispatch) -> Result<Sending> {
    let sent = host.connection()?.desk.send(dispatch).await;
    Ok(match sent {
        Ok(pending) => pending.outcome().await.map_or(Sending::Unknown, |outcome| Sending::Answered { outcome }),
        Err(fault) => Sending::HeldBack { fault },
    })
}

/// Answers with why it did not start, if it did not.
#[tauri::command(async)]
pub(crate) fn arm(
    host: Host<'_>,
    asset: AssetId,
    order: OrderId,
    plan: AutoPlan,
    confirmed: bool,
) -> Result<Option<ArmFault>> {
    Ok(host.connection()?.desk.arm(asset, order, plan, confirmed).err())
}

#[tauri::command(async)]
pub(crate) fn disarm(host: Host<'_>, asset: AssetId, order: OrderId) -> Result {
    host.connection()?.desk.disarm(asset, order);
    Ok(())
}
