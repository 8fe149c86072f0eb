//! The sessions that the user walks into at the first start, and what has happened in them so far.

use std::collections::HashMap;

use chrono::TimeDelta;
use ringside_exchange::Clock;
use ringside_protocol::Action;
use ringside_rules::{
    Amendment, AssetId,
    Attribute::{self, Partial, Total},
    Command, Definition, Entry, Instant, Kind, OrderId, Parties, Price, Quantity, Schedule,
    Side::{self, Buy, Sell},
    UserId,
};
use rust_decimal::{Decimal, dec};

use self::Deed::{Enter, Improve, Walk};
use super::{
    deals::{self, Reached},
    firms::OwnSeats,
};
use crate::{
    Exercise, PracticeError,
    backstage::Backstage,
    cast::{ROBOT_FIRMS, Seat},
    goods::{ALLOWANCES, FIREWOOD, FUEL_CARDS, FUEL_OIL, Good, MOLDOVAN_DIESEL, PETROL, POTATOES, WHEAT},
};

type Robots = [Seat; ROBOT_FIRMS.len()];

const MINUTE: i64 = 60;
const DAY: i64 = 24 * 60 * MINUTE;

#[derive(Clone, Copy)]
enum Deed {
    Enter(Side, u32, Option<Decimal>, Attribute),
    Improve(u32),
    /// Everybody takes the deal of a closed session this far.
    Walk(Reached),
}

/// Seconds from the present, who, and what.
type Beat<'a> = (i64, &'a Seat, Deed);

struct Scene<'a> {
    definition: Definition,
    beats: Vec<Beat<'a>>,
}

/// Returns the asset to show first.
pub(super) async fn play(
    backstage: &Backstage,
    clock: &Clock,
    now: Instant,
    own: &OwnSeats,
    robots: &Robots,
) -> Result<AssetId, PracticeError> {
    let hours = Hours { minute: now - TimeDelta::milliseconds(now.millis().rem_euclid(MINUTE * 1000)) };
    let mut scenes =
        vec![diesel(hours, &own.fuel_seller, robots)?, wheat(hours, &own.mill, robots)?, eua(hours, own, robots)?];
    scenes.extend(past_diesel(hours, robots)?);
    scenes.extend(still_to_come(hours, robots)?);
    scenes.extend(past_fuel_oil(hours, own, robots)?);

    let (mut assets, mut beats) = (Vec::new(), Vec::new());
    for Scene { definition, beats: own_beats } in scenes {
        let asset = backstage.define(definition).await?;
        beats.extend(own_beats.into_iter().map(|beat| (beat, asset.clone())));
        assets.push(asset);
    }
    beats.sort_by_key(|((seconds, ..), _)| *seconds);

    let seats = Vec::from_iter(robots.iter().chain([&own.fuel_seller]));
    let mut orders: HashMap<(AssetId, &UserId), OrderId> = HashMap::new();
    for ((seconds, seat, deed), asset) in beats {
        clock.advance_to(now + TimeDelta::seconds(seconds));
        if let Walk(reached) = deed {
            deals::walk(backstage, &asset, &seats, reached, clock.now()).await?;
            continue;
        }
        let key = (asset.clone(), &seat.login);
        let command = deed.command(seat, orders.get(&key)).ok_or_else(PracticeError::unexpected_answer)?;
        let accepted = backstage.act(&seat.login, Action::Trade { asset, command, automatic: false }).await?;
        orders.extend(accepted.order.map(|order| (key, order)));
    }
    let next_week = purchase(&FUEL_OIL, Kind::Ceiling, Some(&own.power_plant), hours.at(7 * 24 * 60))?;
    deals::request(backstage, &own.power_plant, &robots[0], next_week).await?;
    clock.advance_to(now);
    assets.into_iter().next().ok_or_else(PracticeError::unexpected_answer)
}

impl Deed {
    fn command(self, seat: &Seat, entered: Option<&OrderId>) -> Option<Command> {
        Some(match self {
            Enter(side, quantity, price, attribute) => Command::Enter {
                entry: Entry {
                    quantity: Some(Quantity::new(quantity.into())),
                    price: price.map(Price::new),
                    attribute: Some(attribute),
                    ..Entry::new(seat.client.clone(), side)
                },
            },
            Improve(price) => {
                let to = Amendment { price: Some(Price::new(price.into())), ..Amendment::default() };
                Command::Amend { order: entered?.clone(), version: None, to }
            }
            Walk(_) => return None,
        })
    }
}

fn offer(quantity: u32, price: u32, attribute: Attribute) -> Deed {
    Enter(Sell, quantity, Some(price.into()), attribute)
}

/// Stages start on whole minutes, as they would at an exchange.
#[derive(Clone, Copy)]
struct Hours {
    minute: Instant,
}

impl Hours {
    fn at(self, minutes: i64) -> Instant {
        self.minute + TimeDelta::minutes(minutes)
    }

    fn stages(self, opening: i64, free: i64, closing: Option<i64>, end: i64) -> Schedule {
        let (opening, closing, end) = (Some(self.at(opening)), closing.map(|it| self.at(it)), Some(self.at(end)));
        Schedule { entry_deadline: None, opening, free: self.at(free), closing, end }
    }
}

fn purchase(good: &Good, kind: Kind, initiator: Option<&Seat>, start: Instant) -> Result<Definition, PracticeError> {
    let ring = good.ring.parse().map_err(|_| PracticeError::NoSuchExercise)?;
    let parties = initiator.map_or(Parties::Anyone, |seat| Parties::Initiator { firm: seat.firm.clone() });
    Ok(Exercise { ring, kind, variant: good.variant }.definition(good, parties, start))
}

/// Δt is running, and the user has just lost first place.
fn diesel<'a>(hours: Hours, user: &'a Seat, [buyer, a, b, c, d, _]: &'a Robots) -> Result<Scene<'a>, PracticeError> {
    let mut definition = purchase(&MOLDOVAN_DIESEL, Kind::DeltaT, Some(buyer), hours.minute)?;
    definition.schedule = hours.stages(-42, -12, Some(18), 33);
    definition.asset.delta_t_seconds = None;
    let beats = vec![
        (-2490, buyer, Enter(Buy, 100, Some(dec!(21100)), Partial)),
        (-2431, a, offer(100, 21460, Partial)),
        (-2195, user, offer(100, 21500, Partial)),
        (-2012, b, offer(60, 21420, Total)),
        (-1874, c, offer(80, 21380, Partial)),
        (-1797, d, offer(100, 21400, Total)),
        (-1528, user, Improve(21360)),
        (-1233, a, Improve(21320)),
        (-946, user, Improve(21290)),
        (-510, c, Improve(21250)),
        (-402, user, Improve(21210)),
        (-317, b, Improve(21150)),
        (-189, a, Improve(21040)),
        (-96, user, Improve(21000)),
        (-1, b, Improve(20950)),
    ];
    Ok(Scene { definition, beats })
}

/// The user is the initiator, with six offers and no ceiling yet.
fn wheat<'a>(hours: Hours, user: &'a Seat, [a, b, c, d, e, f]: &'a Robots) -> Result<Scene<'a>, PracticeError> {
    let mut definition = purchase(&WHEAT, Kind::Ceiling, Some(user), hours.minute)?;
    definition.schedule = hours.stages(-56, -26, Some(4), 19);
    let beats = vec![
        (-3320, user, Enter(Buy, 500, None, Partial)),
        (-3245, a, offer(300, 1032, Total)),
        (-3110, b, offer(150, 1029, Partial)),
        (-2876, c, offer(500, 1035, Partial)),
        (-2653, d, offer(100, 1023, Partial)),
        (-2398, e, offer(200, 1027, Total)),
        (-2141, f, offer(250, 1025, Partial)),
        (-1735, c, Improve(1018)),
        (-1312, f, Improve(1010)),
        (-905, a, Improve(1004)),
        (-548, e, Improve(996)),
        (-173, b, Improve(989)),
    ];
    Ok(Scene { definition, beats })
}

/// A two-sided book that still takes orders, where the user's bid has traded in part.
fn eua<'a>(hours: Hours, own: &'a OwnSeats, [a, b, c, d, ..]: &'a Robots) -> Result<Scene<'a>, PracticeError> {
    let mut definition = purchase(&ALLOWANCES, Kind::Double, None, hours.minute)?;
    definition.schedule = hours.stages(-15, 15, None, 45);
    let beats = vec![
        (-812, a, Enter(Buy, 3000, Some(dec!(347.2)), Partial)),
        (-745, b, Enter(Sell, 5000, Some(dec!(352.4)), Partial)),
        (-630, &own.power_plant, Enter(Buy, 10000, Some(dec!(349.8)), Partial)),
        (-471, c, Enter(Sell, 2000, Some(dec!(353)), Total)),
        (-266, d, Enter(Sell, 4000, Some(dec!(349.6)), Partial)),
    ];
    Ok(Scene { definition, beats })
}

/// Earlier days' sessions, so that the first one has prices to be compared with.
fn past_diesel(hours: Hours, [buyer, a, b, c, ..]: &Robots) -> Result<Vec<Scene<'_>>, PracticeError> {
    let scene = |(days, seller, price): (i64, _, u32)| {
        let start = hours.minute - TimeDelta::days(days);
        let definition = purchase(&MOLDOVAN_DIESEL, Kind::DeltaT, Some(buyer), start)?;
        let beats = vec![
            (-days * DAY + MINUTE, buyer, Enter(Buy, 100, Some(dec!(21300)), Partial)),
            (-days * DAY + 2 * MINUTE, seller, offer(100, price, Partial)),
            (-days * DAY + 30 * MINUTE, buyer, Walk(Reached::GuaranteesFreed)),
        ];
        Ok(Scene { definition, beats })
    };
    [(12, a, 21180), (7, b, 21060), (3, c, 20970)].into_iter().map(scene).collect()
}

/// The user's deals, each at another point of its road.
fn past_fuel_oil<'a>(
    hours: Hours,
    own: &'a OwnSeats,
    [a, b, c, ..]: &'a Robots,
) -> Result<Vec<Scene<'a>>, PracticeError> {
    let scene = |start: i64, buyer: &'a Seat, offers: &[(&'a Seat, u32, u32)], reached: Option<Reached>| {
        let mut definition = purchase(&FUEL_OIL, Kind::Ceiling, Some(buyer), hours.at(start / MINUTE))?;
        definition.asset.reserves = offers.len() > 1;
        let mut beats = vec![(start + MINUTE, buyer, Enter(Buy, 300, Some(dec!(2900)), Partial))];
        beats.extend(
            offers.iter().map(|(seat, tonnes, price)| (start + 2 * MINUTE, *seat, offer(*tonnes, *price, Partial))),
        );
        beats.extend(reached.map(|reached| (start + 30 * MINUTE, buyer, Walk(reached))));
        Ok(Scene { definition, beats })
    };
    let (seller, buyer) = (&own.fuel_seller, &own.power_plant);
    [
        scene(-6 * DAY, a, &[(seller, 300, 2884)], Some(Reached::GuaranteesFreed)),
        scene(-4 * DAY, b, &[(seller, 300, 2892)], Some(Reached::CommissionPaid)),
        // The user can confirm the sale, or report the winner and see the reserve promoted.
        scene(-2 * DAY, buyer, &[(a, 300, 2878), (c, 300, 2890)], Some(Reached::ContractSigned)),
        // A contract to sign, and a remainder with two offers held for it.
        scene(-70 * MINUTE, buyer, &[(b, 120, 2886), (c, 180, 2910), (a, 200, 2926)], None),
    ]
    .into_iter()
    .collect()
}

fn still_to_come(hours: Hours, [a, b, c, d, ..]: &Robots) -> Result<Vec<Scene<'_>>, PracticeError> {
    let scene = |(good, kind, initiator, minutes): (Good, Kind, &Seat, i64)| {
        Ok(Scene { definition: purchase(&good, kind, Some(initiator), hours.at(minutes))?, beats: Vec::new() })
    };
    let programme = [
        (POTATOES, Kind::Outcry, a, 4),
        (FUEL_CARDS, Kind::Ceiling, b, 7),
        (FIREWOOD, Kind::DeltaT, c, 12),
        (PETROL, Kind::Ceiling, d, 2 * 24 * 60),
    ];
    programme.into_iter().map(scene).collect()
}
