//! The deal around a session, from the request to the freed guarantee. What may be done comes from the rules'
//! own choices, and each form yields the very command to send.

mod calendar;
mod generation;
mod lists;
mod page;
mod request;
mod road;
mod step;
mod verdict;

use ringside_client::{Link, typed::Language};
use ringside_desk::Desk;
use ringside_protocol::Picture;
use ringside_rules::{AssetId, ClientCode, Instant, RingId, deal::DealCommand, firm::ClientPaper};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::{
    calendar::Month,
    generation::GenerationForm,
    lists::{DealLine, ReleaseLine, RequestLine, ToDoCount, ToDoLine},
    request::RequestCheck,
    step::StepForm,
};
pub use self::{
    calendar::export_calendar,
    generation::start_generation,
    page::{DealPage, past_deal},
    request::{RequestDraft, copy_request},
};
use crate::console::{AssetDraft, Texts};

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "DealsWatch")]
pub enum Watch {
    ToDo,
    ToDoCount,
    Deals,
    Deal {
        asset: AssetId,
    },
    Releases,
    Requests,
    RequestForm {
        draft: Box<RequestDraft>,
        language: Language,
    },
    Generation {
        request: u32,
        draft: Box<AssetDraft>,
        language: Language,
    },
    /// One of the choices, with what has been typed into it.
    Step {
        command: DealCommand,
        texts: Texts,
        language: Language,
    },
    ClientFile {
        client: ClientCode,
    },
    Calendar {
        /// From the present one.
        months: i16,
        ring: Option<RingId>,
    },
}

/// A view is `null` until the terminal has what it is made from.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", content = "view", rename_all = "snake_case")]
#[ts(rename = "DealsShown")]
pub enum Shown {
    ToDo(Option<Vec<ToDoLine>>),
    ToDoCount(Option<ToDoCount>),
    Deals(Option<Vec<DealLine>>),
    /// Also `null` for a deal that is long finished, which [`past_deal`] fetches.
    Deal(Option<Box<DealPage>>),
    Releases(Option<Vec<ReleaseLine>>),
    Requests(Option<Vec<RequestLine>>),
    RequestForm(Option<Box<RequestCheck>>),
    Generation(Option<Box<GenerationForm>>),
    Step(Option<Box<StepForm>>),
    ClientFile(Option<Vec<ClientPaper>>),
    Calendar(Option<Month>),
}

/// What one person knows, at one moment.
#[derive(Clone, Copy)]
struct Scene<'a> {
    picture: &'a Picture,
    now: Instant,
}

fn look<T>(link: &Link, view: impl FnOnce(Scene<'_>) -> Option<T>) -> Option<T> {
    let now = link.now();
    link.read(|state| view(Scene { picture: state.picture.as_ref()?, now }))
}

pub fn show(desk: &Desk, watch: &Watch) -> Shown {
    let link = desk.link();
    match watch {
        Watch::ToDo => Shown::ToDo(look(link, |scene| Some(scene.to_do()))),
        Watch::ToDoCount => Shown::ToDoCount(look(link, |scene| Some(scene.to_do_count()))),
        Watch::Deals => Shown::Deals(look(link, |scene| Some(scene.deals()))),
        Watch::Deal { asset } => Shown::Deal(look(link, |scene| scene.present_deal(asset).map(Box::new))),
        Watch::Releases => Shown::Releases(look(link, |scene| Some(scene.releases()))),
        Watch::Requests => Shown::Requests(look(link, |scene| Some(scene.requests()))),
        Watch::RequestForm { draft, language } => {
            Shown::RequestForm(look(link, |scene| scene.check_request(draft, *language).map(Box::new)))
        }
        Watch::Generation { request, draft, language } => {
            Shown::Generation(look(link, |scene| Some(Box::new(scene.check_generation(*request, draft, *language)))))
        }
        Watch::Step { command, texts, language } => {
            // The desk takes the link's lock itself, so it is asked afterwards.
            let form = look(link, |scene| Some(scene.check_step(command, texts, *language)));
            Shown::Step(form.map(|form| Box::new(form.with_doubts(desk, command))))
        }
        Watch::ClientFile { client } => {
            Shown::ClientFile(look(link, |scene| Some(scene.picture.firm()?.papers_of(client).cloned().collect())))
        }
        Watch::Calendar { months, ring } => Shown::Calendar(look(link, |scene| scene.month(*months, *ring))),
    }
}
