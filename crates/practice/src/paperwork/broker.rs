//! A robot broker signs and confirms, answers questions and proposals, and tries once for its remainder.

use ringside_protocol::Picture;
use ringside_rules::{
    AssetId, ClientCode, Entry, Instant, OrderRole, Side, Stage,
    deal::{DealCommand, Errand, Fact, Proposal, ProposalKind, Reaction, SwapStep},
    firm::NewPaper,
};

use crate::scale::Scale;

const ANSWER: &str = "Da, în condițiile publicate odată cu activul. (Răspuns automat în piața de exercițiu.)";

pub(crate) fn steps(picture: &Picture, now: Instant, client: &ClientCode) -> Vec<DealCommand> {
    let step = |errand, asset: AssetId| match errand {
        Errand::Step { command } => filled_in(picture, now, command),
        Errand::Decide { .. } => decide(picture, now, &asset),
        _ => None,
    };
    let tasks = picture.to_do(now).into_iter().filter_map(|task| step(task.errand, task.asset?));
    tasks.chain(file_papers(picture, now, client)).collect()
}

fn filled_in(picture: &Picture, now: Instant, command: DealCommand) -> Option<DealCommand> {
    match command {
        DealCommand::Answer { asset, question, .. } => {
            Some(DealCommand::Answer { asset, question, text: ANSWER.into() })
        }
        DealCommand::React { asset, proposal, .. } => {
            let row = picture.deals().of(&asset).proposals().find(|row| row.number == proposal)?;
            let react = |reaction| DealCommand::React { asset: asset.clone(), proposal, reaction };
            let wanted = react(reaction(picture, &asset, row)?);
            Some(if picture.actor(now).check(&wanted).is_ok() { wanted } else { react(Reaction::Decline) })
        }
        DealCommand::Confirm { ref asset, trade, fact: Fact::Performed, .. } => {
            let swap = &picture.deals().of(asset).contract(trade)?.swap;
            swap.as_ref().is_none_or(|swap| swap.has(SwapStep::Delivered)).then_some(command)
        }
        _ => Some(command),
    }
}

/// It gives way by a few notches. Asked for more than that, a bidder offers those and an initiator declines.
fn reaction(picture: &Picture, asset: &AssetId, proposal: &Proposal) -> Option<Reaction> {
    let session = picture.session(asset)?;
    let is_bidder = proposal.from == OrderRole::Initiator;
    let own = session.order(if is_bidder { &proposal.counter } else { &proposal.initiator })?;
    let scale = Scale::of(session.asset());
    let limit = own.side.improve(own.price.unwrap_or(proposal.price), scale.step(scale.reach / 3));
    Some(if proposal.kind == ProposalKind::More || !own.side.is_better(proposal.price, limit) {
        Reaction::Accept
    } else if is_bidder {
        Reaction::Counter { price: limit }
    } else {
        Reaction::Decline
    })
}

/// One proposal at its own ceiling, if the ring allows any, and then it lets the rest go.
fn decide(picture: &Picture, now: Instant, asset: &AssetId) -> Option<DealCommand> {
    use DealCommand::*;
    let deal = picture.deals().of(asset);
    if deal.proposals().any(Proposal::is_open) {
        return None;
    }
    let has_tried = deal.proposals().next().is_some();
    let open = picture.actor(now).choices(asset).into_iter().filter(|choice| choice.locked.is_none());
    open.map(|choice| choice.command).find(|command| match command {
        NegotiateInRing { .. } | AskForMore { .. } | NegotiatePrice { .. } => !has_tried,
        LeaveRing { .. } | CancelRemainder { .. } => true,
        _ => false,
    })
}

/// Whatever else a buyer asks for, a robot has a sample of it.
fn file_papers(picture: &Picture, now: Instant, client: &ClientCode) -> Option<DealCommand> {
    let (trader, entry) = (picture.trader(now)?, Entry::new(client.clone(), Side::Sell));
    let open = picture.sessions().filter(|session| session.stage() != Stage::Closed);
    let paper = open.flat_map(|session| session.missing_papers(&trader, &entry)).next()?;
    let file = trader.firm.papers_of(client).next()?.content.file.clone();
    Some(DealCommand::FilePapers {
        client: client.clone(),
        papers: vec![NewPaper { paper, product: None, asset: None, file }],
    })
}
