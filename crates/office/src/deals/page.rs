//! One deal on one page: its road, its rows, and all that this person may do about them.

use ringside_client::{Link, RequestError};
use ringside_desk::{AssetLabel, Bidder, NamedClient, NamedFirm};
use ringside_protocol::{Problem, Query, Reply};
use ringside_rules::{
    Asset, AssetId, Attribute, Citation, Instant, Money, Order, OrderId, Price, Quantity, Session, Side, Status, Topic,
    deal::{
        Attachment, Charge, ChargeState, Choice, Claim, Deal, DealChange, Deals, ExchangeContract, Fact, Need,
        Proposal, Question, Remainder, Task,
    },
    firm::OrderPaper,
};
use serde::Serialize;
use ts_rs::TS;

use super::{Scene, look, road::Milestone};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DealPage {
    pub label: AssetLabel,
    pub asset: Asset,
    pub closed: bool,
    pub request: Option<u32>,
    pub road: Vec<Milestone>,
    /// What waits on this person, soonest first.
    pub tasks: Vec<Task>,
    pub choices: Vec<Choice>,
    pub notices: Notices,
    /// Those that the rows below name, or whose guarantee this person can see. Counter orders are in rank.
    pub orders: Vec<DealOrder>,
    pub remainders: Vec<Remainder>,
    pub proposals: Vec<Proposal>,
    pub contracts: Vec<ContractCard>,
    pub charges: Vec<ChargeCard>,
    pub claims: Vec<ClaimCard>,
    pub citations: Vec<Citation>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Notices {
    pub attachments: Vec<Attachment>,
    pub questions: Vec<QuestionLine>,
    pub questions_until: Instant,
    pub answers_until: Instant,
    /// Only those that ask for something.
    pub checklists: Vec<Checklist>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct QuestionLine {
    pub question: Question,
    /// Only for the asker itself and the exchange.
    pub asker: Option<NamedFirm>,
    pub late: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Checklist {
    pub side: Side,
    /// `null` where it makes no difference.
    pub in_stock: Option<bool>,
    /// Each needs one of its papers.
    pub lines: Vec<Vec<OrderPaper>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DealOrder {
    pub id: OrderId,
    pub bidder: Bidder,
    pub price: Option<Price>,
    pub remainder: Quantity,
    pub traded: Quantity,
    pub attribute: Attribute,
    pub status: Status,
    /// `null` for another firm's.
    pub guarantee: Option<Money>,
    pub needs: Vec<Need>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ContractCard {
    pub contract: ExchangeContract,
    pub value: Money,
    pub facts: [Fact; 2],
    pub running: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ChargeCard {
    pub charge: Charge,
    pub state: ChargeState,
    pub outstanding: Money,
    pub refundable: Money,
    pub due: Option<Instant>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ClaimCard {
    pub claim: Claim,
    /// While it is open, for those who can tell: what would be lost, and the unpaid commission in that.
    pub stake: Option<(Money, Money)>,
}

/// A deal that is no longer in the picture, so nothing can be done about it.
pub async fn past_deal(link: &Link, asset: AssetId) -> Result<DealPage, RequestError> {
    let session = link.query(Query::Session { asset: asset.clone() }).await?;
    let rows = link.query(Query::Deal { asset: asset.clone() }).await?;
    let (Reply::Session { session }, Reply::Deal { rows }) = (session, rows) else {
        return Err(Problem::UnknownAsset.into());
    };
    let (session, mut deals) = (Session::from_view(*session), Deals::default());
    deals.absorb(DealChange::Asset { asset: asset.clone(), rows });
    look(link, |scene| Some(scene.page(&session, deals.of(&asset)))).ok_or(Problem::UnknownAsset.into())
}

impl Scene<'_> {
    pub(super) fn present_deal(self, asset: &AssetId) -> Option<DealPage> {
        let page = self.page(self.picture.session(asset)?, self.picture.deals().of(asset));
        let mut tasks = self.picture.to_do(self.now);
        tasks.retain(|task| task.asset.as_ref() == Some(asset));
        Some(DealPage { tasks, choices: self.picture.actor(self.now).choices(asset), ..page })
    }

    fn page(self, session: &Session, deal: &Deal) -> DealPage {
        use Topic::*;
        let contract = |row: &ExchangeContract| ContractCard {
            value: (row.terms.trade.price * row.terms.trade.quantity).rounded(),
            facts: row.facts(),
            running: row.is_running(),
            contract: row.clone(),
        };
        let charge = |row: &Charge| ChargeCard {
            state: row.state(),
            outstanding: row.outstanding(),
            refundable: row.refundable(),
            due: row.due(session.asset().ring),
            charge: row.clone(),
        };
        let claim = |row: &Claim| {
            let can_tell = row.is_open() && session.order(&row.against).is_some_and(|order| order.owner.is_some());
            ClaimCard { stake: can_tell.then(|| deal.stake(session, row)), claim: row.clone() }
        };
        let topics =
            [Clarification, Documents, Remainder, Reserves, Contract, Commission, Release, Forfeit, SwapSettlement];
        DealPage {
            label: AssetLabel::of(session),
            asset: session.asset().clone(),
            closed: session.progress().closed_at.is_some(),
            request: self.request_of(session).map(|row| row.number),
            road: self.road(session, deal),
            tasks: Vec::new(),
            choices: Vec::new(),
            notices: self.notices(session, deal),
            orders: self.orders(session, deal),
            remainders: deal.remainders().cloned().collect(),
            proposals: deal.proposals().cloned().collect(),
            contracts: deal.contracts().map(contract).collect(),
            charges: deal.charges().map(charge).collect(),
            claims: deal.claims().map(claim).collect(),
            citations: topics.into_iter().map(|topic| session.cite(topic)).collect(),
        }
    }

    fn notices(self, session: &Session, deal: &Deal) -> Notices {
        let question = |row: &Question| QuestionLine {
            asker: row.asker.as_ref().map(|firm| NamedFirm::of(self.picture, firm)),
            late: row.is_late(session, self.now),
            question: row.clone(),
        };
        let checklists = |side| {
            let list = |in_stock: Option<bool>| Checklist {
                side,
                in_stock,
                lines: session.asset().checklist(side, in_stock.unwrap_or(true)),
            };
            let (stocked, promised) = (list(Some(true)), list(Some(false)));
            if stocked.lines == promised.lines { vec![list(None)] } else { vec![stocked, promised] }
        };
        let checklists = [Side::Buy, Side::Sell].into_iter().flat_map(checklists);
        Notices {
            attachments: deal.attachments().cloned().collect(),
            questions: deal.questions().map(question).collect(),
            questions_until: session.questions_until(),
            answers_until: session.answers_until(),
            checklists: checklists.filter(|list| !list.lines.is_empty()).collect(),
        }
    }

    fn orders(self, session: &Session, deal: &Deal) -> Vec<DealOrder> {
        let is_single = session.asset().kind.is_single();
        let mut orders: Vec<_> = if is_single {
            session.initiators().chain(session.final_ranking()).collect()
        } else {
            session.orders().iter().collect()
        };
        let is_closed = session.progress().closed_at.is_some();
        orders.retain(|order| {
            (is_single && is_closed) || order.guarantee().is_positive() || deal.contracts_of(&order.id).next().is_some()
        });
        orders.into_iter().map(|order| self.order(session, deal, order)).collect()
    }

    fn order(self, session: &Session, deal: &Deal, order: &Order) -> DealOrder {
        let mut bidder = Bidder::of(self.picture, order);
        if let Some(party) = deal.contracts_of(&order.id).next().map(|row| row.terms.party(order.side)) {
            bidder.firm = Some(NamedFirm { id: party.firm.clone(), name: party.firm_name.clone() });
            bidder.client = Some(NamedClient { code: party.client.clone(), name: party.client_name.clone() });
        }
        DealOrder {
            id: order.id.clone(),
            bidder,
            price: order.price,
            remainder: order.remainder(),
            traded: order.traded,
            attribute: order.attribute,
            status: order.status,
            guarantee: order.owner.as_ref().map(|owner| owner.guarantee),
            needs: if order.guarantee().is_positive() { deal.needs(session, order) } else { Vec::new() },
        }
    }
}
