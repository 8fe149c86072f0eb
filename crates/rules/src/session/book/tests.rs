//! The indexes against the plain form: going through every order, and sorting by the decimals themselves.

use proptest::prelude::*;
use rust_decimal::Decimal;

use super::*;
use crate::{Attribute, Author, Money, Owner, Price, Quantity, Status};

const RANKINGS: [Ranking; 3] =
    [Ranking::Stamp(RankedBy::Priced), Ranking::Stamp(RankedBy::Updated), Ranking::RingNumber];
const CLIENTS: u8 = 5;

prop_compose! {
    /// From so few values that they often tie, and that an id comes again.
    fn order()(
        id in 0..12u8, client in 0..CLIENTS, buys in any::<bool>(),
        open in prop::bool::weighted(0.8), price in (1..4i64, 0..3u32),
        pump in prop::option::of(40..42i64), priced in 0..3u32, updated in 0..3u32, ring_number in prop::option::of(1..3u32),
        valid_until in prop::option::of(0..4i64),
    ) -> Order {
        let stamp = |turn| Stamp { at: Instant::default(), turn };
        let owner = Owner {
            client: client.to_string().into(),
            broker: "ana".into(),
            version: 1,
            guarantee: Money::ZERO,
            valid_until: valid_until.map(Instant::from_millis),
            fuel: None,
            last_by: Author::by_hand("ana".into()),
        };
        Order {
            id: id.to_string().into(),
            role: if id == 0 { OrderRole::Initiator } else { OrderRole::Counter },
            side: if buys { Side::Buy } else { Side::Sell },
            alias: None,
            ring_number,
            price: Some(Price::new(Decimal::new(price.0 * 10_i64.pow(price.1), price.1))),
            quantity: Quantity::new(Decimal::ONE),
            attribute: Attribute::Partial,
            traded: Quantity::ZERO,
            traded_value: Money::ZERO,
            status: if open { Status::Open } else { Status::Withdrawn },
            entered_at: Instant::default(),
            priced: stamp(priced),
            updated: stamp(updated),
            paddle: None,
            pump_price: pump.map(|pump| Price::new(pump.into())),
            in_stock: true,
            finalized: false,
            firm: None,
            owner: Some(owner),
        }
    }
}

fn plainly_ranked(orders: &[Order], side: Side, ranking: Ranking) -> Vec<&Order> {
    let is_ranked = |order: &&Order| order.is_open() && order.side == side && order.role != OrderRole::Initiator;
    let mut ranked: Vec<_> = orders.iter().filter(is_ranked).collect();
    ranked.sort_by_key(|order| {
        let price = order.price.map(|price| if side == Side::Buy { -price.value() } else { price.value() });
        let ring_number = order.ring_number.filter(|_| ranking == Ranking::RingNumber);
        let stamp = if ranking == Ranking::Stamp(RankedBy::Updated) { order.updated } else { order.priced };
        (price, Reverse(order.discount()), ring_number, stamp, &order.id)
    });
    ranked
}

proptest! {
    #[test]
    fn the_indexes_say_what_the_orders_do(steps in prop::collection::vec((order(), 0..20usize), 1..40)) {
        let mut book = Book::default();
        book.count_clients();
        for (order, ranking) in steps {
            book.put(order);
            book.rank_by(RANKINGS.get(ranking).copied().unwrap_or(book.ranking));

            for side in [Side::Buy, Side::Sell] {
                prop_assert_eq!(Vec::from_iter(book.ranked(side)), plainly_ranked(&book.orders, side, book.ranking));
            }
            let open = || book.orders.iter().filter(|order| order.is_open());
            let mut expiring: Vec<_> = open().filter_map(|order| Some((order.valid_until()?, order))).collect();
            expiring.sort_by_key(|(at, _)| *at);
            prop_assert_eq!(Vec::from_iter(book.expiring()), expiring);
            for client in (0..CLIENTS).map(|client| ClientCode::from(client.to_string())) {
                prop_assert_eq!(book.has_counted(&client), open().any(|order| order.client() == Some(&client)));
            }
        }
    }
}
