//! Approval files from the firm's filing, through the coordinator's queue, to their last month.

use anyhow::{Context, Result};
use chrono::{Days, NaiveDate};
use ringside_office::Matter;
use ringside_protocol::{Action, Decision, Outcome};
use ringside_rules::{
    RingId,
    firm::{ApprovalStanding, FiledPaper, Filing, FirmFault, Formalities},
};
use ringside_tests::market::{COORDINATOR, Market};

use super::{Seat, TOP, shown};

const DAY: i64 = 24 * 60 * 60;

/// The firm's own file for the emissions ring, with an extract of this age.
async fn filing(market: &Market, seat: &Seat, age: u64) -> Result<(Action, NaiveDate)> {
    let ring: RingId = "ro-emissions".parse()?;
    let issued_on = market.now().in_zone(ring.zone).date_naive() - Days::new(age);
    let document = seat.link.account().upload(b"demo").await?;
    let papers = Formalities::of(ring).checklist.iter().map(|line| FiledPaper {
        paper: line[0],
        document: document.clone(),
        file_name: "demo.txt".into(),
        issued_on: Some(issued_on),
    });
    Ok((Action::FileApproval { filing: Filing { ring, client: None, papers: papers.collect() } }, issued_on))
}

#[tokio::test]
async fn a_file_warns_for_its_last_30_days_until_its_successor_is_validated() -> Result<()> {
    let market = Market::open().await?;
    // Filed on 2 March 2027, so good until 2 March 2028, which is 366 days on.
    market.pass(335 * DAY);
    let seat = Seat::of(&market, "alfa-admin").await?;
    assert_eq!(shown!(seat, ApprovalsEnding, |_| true).await?, 0);
    market.pass(DAY);
    let all = shown!(seat, ApprovalsEnding, |ending| *ending > 0).await?;
    let files = shown!(seat, Approvals { search: "moara".into(), span: TOP }, |_| true).await?;
    assert_eq!(files.total, 3);
    assert!(files.rows.iter().all(|line| line.standing == ApprovalStanding::Ending { days_left: 30 }));

    let ((fresh, earliest), (stale, _)) = (filing(&market, &seat, 90).await?, filing(&market, &seat, 91).await?);
    let problem = FirmFault::ExtractTooOld { earliest }.into();
    assert_eq!(market.try_act("alfa-admin", stale).await?, Outcome::Declined { problem });
    market.act("alfa-admin", fresh).await?;

    let coordinator = Seat::of(&market, COORDINATOR).await?;
    let waiting = shown!(coordinator, Queue, |_| true).await?.pop().context("nothing waits")?;
    assert!(matches!(&waiting.matter, Matter::Approval { line } if line.holder == "Demo Alfa Broker SRL"));
    let (firm, number) = (waiting.firm, waiting.number);
    market.act(COORDINATOR, Action::DecideApproval { firm, number, decision: Decision::Accept }).await?;
    shown!(coordinator, QueueLength, |length| *length == 0).await?;
    shown!(seat, ApprovalsEnding, |ending| *ending == all - 1).await?;
    let files = shown!(seat, Approvals { search: String::new(), span: TOP }, |_| true).await?;
    assert_eq!(files.rows.iter().filter(|line| line.renewed).count(), 1);
    Ok(())
}
