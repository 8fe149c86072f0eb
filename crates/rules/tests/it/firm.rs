//! The guarantee account always adds up: whatever happens to it, its balance agrees with a plain count of
//! the money, and its statements agree with its balance and with each other.

use chrono::{Days, NaiveDate, TimeDelta};
use proptest::{prelude::*, test_runner::Config};
use ringside_rules::{
    Currency, Instant, Money, RingId,
    firm::{
        Block, BlockMovement, Calendar, DepositForm, DepositNotice, DepositStatus, Exposure, Firm, FirmChange,
        FirmFault, FirmProfile, ReturnRequest, ReturnStatus, Statement, Transfer, TransferKind,
    },
};
use rust_decimal::Decimal;

use crate::story::read;

const RON: Currency = Currency::Ron;
/// 2 March 2027, 09:59 in Bucharest.
const START: Instant = Instant::from_millis(1_803_974_340_000);

/// Amounts are in bani. A number may name a row that does not exist, or has been decided.
#[derive(Debug, Clone)]
enum Step {
    Declare { bani: i64, letter_days: Option<u64>, moldovan: bool },
    DecideDeposit { number: u32, confirm: bool },
    Hold { order: u8, bani: i64 },
    AskBack { bani: i64 },
    DecideReturn { number: u32, pay: bool },
    Reallocate { bani: i64 },
    Wait { hours: i64 },
}

fn step() -> impl Strategy<Value = Step> {
    let often = || prop::bool::weighted(0.8);
    prop_oneof![
        3 => (-5..100_000i64, prop::option::weighted(0.4, 0..4u64), often())
            .prop_map(|(bani, letter_days, romanian)| Step::Declare { bani, letter_days, moldovan: !romanian }),
        5 => (1..8u32, often()).prop_map(|(number, confirm)| Step::DecideDeposit { number, confirm }),
        4 => (0..3u8, prop_oneof![Just(0), 1..60_000i64]).prop_map(|(order, bani)| Step::Hold { order, bani }),
        2 => (-5..60_000i64).prop_map(|bani| Step::AskBack { bani }),
        3 => (1..4u32, often()).prop_map(|(number, pay)| Step::DecideReturn { number, pay }),
        1 => (1..20_000i64).prop_map(|bani| Step::Reallocate { bani }),
        2 => (1..40i64).prop_map(|hours| Step::Wait { hours }),
    ]
}

fn money(bani: i64) -> Money {
    Money::new(Decimal::new(bani, 2))
}

struct Account {
    firm: Firm,
    exposure: Exposure,
    movements: Vec<BlockMovement>,
    now: Instant,
    count: Count,
}

/// The slow, obvious twin, in lei of Romania only.
#[derive(Default)]
struct Count {
    cash: Money,
    letters: Vec<(NaiveDate, Money)>,
    asked_back: Money,
    held: [Money; 3],
}

impl Account {
    fn open() -> Self {
        let profile = FirmProfile {
            id: "F001".into(),
            name: "Demo Broker SRL".into(),
            own_account: "C1".into(),
            rings: RingId::all().collect(),
            suspended: None,
            halt: None,
            requires_totp: false,
        };
        let (exposure, count) = Default::default();
        Self { firm: Firm::new(profile), exposure, movements: Vec::new(), now: START, count }
    }

    fn today(&self) -> NaiveDate {
        Calendar::of(RON).date(self.now)
    }

    /// `None` where the rules refuse, or where the step leaves no row.
    fn change(&mut self, step: Step) -> Option<FirmChange> {
        let (ledger, at) = (&self.firm.ledger, self.now);
        match step {
            Step::Declare { bani, letter_days, moldovan } => {
                let notice = DepositNotice {
                    ring: if moldovan { "md-petroleum" } else { "ro-general" }.parse().ok()?,
                    form: if letter_days.is_some() { DepositForm::BankLetter } else { DepositForm::PaymentOrder },
                    amount: money(bani),
                    reference: "DEMO".into(),
                    expires_on: letter_days.map(|days| self.today() + Days::new(days)),
                };
                Some(FirmChange::Deposit { deposit: self.firm.declare_deposit(notice, at).ok()? })
            }
            Step::DecideDeposit { number, confirm } => {
                let rejected = DepositStatus::Rejected { at, reason: "demo".into() };
                let status = if confirm { DepositStatus::Confirmed { at } } else { rejected };
                let deposit = ledger.decide_deposit(number, status).ok()?;
                match deposit.notice.expires_on {
                    _ if !confirm || deposit.currency() != RON => {}
                    Some(last_day) => self.count.letters.push((last_day, deposit.notice.amount)),
                    None => self.count.cash += deposit.notice.amount,
                }
                Some(FirmChange::Deposit { deposit })
            }
            Step::Hold { order, bani } => self.hold(order, money(bani)),
            Step::AskBack { bani } => {
                let (bank, iban) = ("Banca Demo".into(), "RO03BTRL0000000009900142".into());
                let request = ReturnRequest { currency: RON, amount: money(bani), bank, iban };
                let request = ledger.request_return(request, &self.exposure, at).ok()?;
                self.count.asked_back += money(bani);
                Some(FirmChange::Return { request })
            }
            Step::DecideReturn { number, pay } => {
                let status = if pay { ReturnStatus::Paid { at } } else { ReturnStatus::Cancelled { at } };
                let request = ledger.decide_return(number, status, &self.exposure).ok()?;
                self.count.asked_back -= request.request.amount;
                self.count.cash -= if pay { request.request.amount } else { Money::ZERO };
                Some(FirmChange::Return { request })
            }
            Step::Reallocate { bani } => {
                Some(FirmChange::Reallocation { reallocation: ledger.request_reallocation(RON, money(bani), at).ok()? })
            }
            Step::Wait { hours } => {
                self.now = at + TimeDelta::hours(hours);
                None
            }
        }
    }

    /// As an order does: only as far as the free guarantee goes. What it lets go is set aside, as in E.
    fn hold(&mut self, order: u8, guarantee: Money) -> Option<FirmChange> {
        let amount = guarantee - self.count.held[usize::from(order)];
        if amount.is_positive() && amount > self.firm.ledger.balance(RON, &self.exposure, self.now).free {
            return None;
        }
        self.count.held[usize::from(order)] = guarantee;
        let movement = BlockMovement {
            at: self.now,
            asset: "A".into(),
            order: order.to_string().into(),
            client: "C1".into(),
            amount,
        };
        let BlockMovement { asset, order, client, .. } = movement.clone();
        let block =
            Block { asset, order, client, broker: "ana".into(), currency: RON, guarantee, open_value: Money::ZERO };
        assert_eq!(self.exposure.hold(block), amount);
        self.movements.push(movement);
        let freed = self.firm.ledger.free_up("A".into(), RON, Money::ZERO - amount, self.now);
        freed.amount.is_positive().then_some(FirmChange::Freed { freed })
    }

    fn statement(&self, from: NaiveDate, to: NaiveDate) -> Statement {
        let period = Calendar::of(RON).start_of(from)..Calendar::of(RON).end_of(to);
        let earlier = self.movements.iter().filter(|movement| movement.at < period.start).map(|it| it.amount).sum();
        let within = self.movements.iter().filter(|movement| period.contains(&movement.at)).cloned().collect();
        self.firm.ledger.statement(RON, (from, to), earlier, within, self.now)
    }

    fn check(&self) {
        let (count, today) = (&self.count, self.today());
        let balance = self.firm.ledger.balance(RON, &self.exposure, self.now);
        let letters: Money = count.letters.iter().filter(|(last_day, _)| today <= *last_day).map(|it| it.1).sum();
        let counted = (count.cash + letters, count.held.into_iter().sum(), count.asked_back);
        assert_eq!((balance.deposited, balance.blocked, balance.returning), counted);
        assert_eq!(balance.deposited, balance.blocked + balance.returning + balance.free);
        assert!(count.asked_back <= count.cash, "more is asked back than was paid in as money");
        let a_letter_expired = count.letters.iter().any(|(last_day, _)| *last_day < today);
        assert!(balance.free >= Money::ZERO || a_letter_expired);
        assert!((Money::ZERO..=balance.free.max(Money::ZERO)).contains(&balance.awaiting_reallocation));

        let (first_day, yesterday) = (Calendar::of(RON).date(START) - Days::new(1), today - Days::new(1));
        let (before, since) = (self.statement(first_day, yesterday), self.statement(today, today));
        assert_eq!((before.opening_deposited, before.opening_blocked), (Money::ZERO, Money::ZERO));
        assert_eq!(
            (before.closing_deposited, before.closing_blocked),
            (since.opening_deposited, since.opening_blocked)
        );
        assert_eq!((since.closing_deposited, since.closing_blocked), (balance.deposited, balance.blocked));
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_ledger_always_adds_up(steps in prop::collection::vec(step(), 20..80)) {
        let mut account = Account::open();
        for step in steps {
            if let Some(change) = account.change(step) {
                account.firm.absorb(change);
            }
            account.check();
        }
    }
}

impl Account {
    /// With these deposits confirmed, each in bani and for a bank letter with its days.
    fn holding(deposits: &[(i64, Option<u64>)]) -> Self {
        let mut account = Self::open();
        deposits.iter().for_each(|(bani, letter_days)| account.deposit(*bani, *letter_days));
        account
    }

    fn take(&mut self, step: Step) {
        if let Some(change) = self.change(step) {
            self.firm.absorb(change);
        }
    }

    fn deposit(&mut self, bani: i64, letter_days: Option<u64>) {
        self.take(Step::Declare { bani, letter_days, moldovan: false });
        self.take(Step::DecideDeposit { number: self.firm.ledger.deposits.len() as u32, confirm: true });
    }

    fn free_up(&mut self, bani: i64) {
        self.take(Step::Hold { order: 0, bani });
        self.take(Step::Hold { order: 0, bani: 0 });
        self.take(Step::Wait { hours: 1 });
    }

    fn forfeit(&mut self, bani: i64) {
        let (asset, order, amount, kind) = ("B".into(), "1".into(), money(-bani), TransferKind::Forfeit);
        let transfer = Transfer { number: 1, kind, asset, order, currency: RON, amount, at: self.now };
        self.firm.absorb(FirmChange::Transfer { transfer });
    }

    fn free_in_emissions(&self) -> Money {
        self.firm.ledger.balance(RON, &self.exposure, self.now).free_in(read("ro-emissions"))
    }
}

#[test]
fn a_return_takes_freed_money_once_from_its_request_and_gives_it_back_if_cancelled() {
    for (pay, reallocatable) in [(true, 100), (false, 300)] {
        let mut account = Account::holding(&[(1_000, None)]);
        account.free_up(300);
        account.take(Step::AskBack { bani: 200 });
        assert_eq!(account.free_in_emissions(), money(700));
        assert_eq!(account.firm.ledger.reallocatable(RON, account.now), money(100));
        account.take(Step::DecideReturn { number: 1, pay });
        assert_eq!(account.free_in_emissions(), money(700));
        assert_eq!(account.firm.ledger.reallocatable(RON, account.now), money(reallocatable));
    }
}

#[test]
fn freed_money_that_has_left_the_account_locks_no_new_deposit() {
    let mut expired = Account::holding(&[(300, Some(0))]);
    expired.free_up(300);
    expired.take(Step::Wait { hours: 24 });
    let mut forfeited = Account::holding(&[(300, None)]);
    forfeited.free_up(300);
    forfeited.forfeit(300);
    for mut account in [expired, forfeited] {
        account.deposit(500, None);
        assert_eq!(account.free_in_emissions(), money(500));
    }
}

#[test]
fn a_return_is_not_paid_out_of_a_bank_letter() {
    let mut account = Account::holding(&[(100, None), (1_000, Some(9))]);
    account.take(Step::AskBack { bani: 100 });
    account.forfeit(40);
    let paid = account.firm.ledger.decide_return(1, ReturnStatus::Paid { at: account.now }, &account.exposure);
    assert_eq!(paid, Err(FirmFault::NotEnough { available: money(60) }));
}
