//! The clauses of an exchange contract, in our own words. Each gives the article that it follows.

use ringside_rules::{Side, Swap, SwapPrice, Topic, VoucherDiscount, deal::ContractTerms};

use crate::{
    paper::Fact,
    terms::{Terms, buys_at_ratio},
    words::say,
};

pub(crate) fn of(terms: Terms<'_>, contract: &ContractTerms) -> Vec<Fact> {
    let mut clauses = match terms.asset.swap() {
        Some(swap) => swap_clauses(terms, swap, contract),
        None => vec![sale(terms)],
    };
    clauses.extend(discount(terms, contract));
    clauses.extend(vouchers(terms, contract));
    clauses.extend(certificates(terms));
    clauses.extend(closing_clauses(terms));
    clauses
}

fn sale(terms: Terms<'_>) -> Fact {
    let (words, article) = (terms.words, terms.cite(Topic::Contract));
    let text = say!(
        words,
        "Vânzătorul se obligă să vândă, iar cumpărătorul să cumpere produsul de mai sus, în cantitatea și la prețul \
         rezultate din ședință{article}.",
        "The seller undertakes to sell, and the buyer to buy, the product above, in the quantity and at the price \
         that came out of the session{article}.",
    );
    (words.pick("Tranzacția", "The trade"), text)
}

/// EA 3, 5, 6
fn swap_clauses(terms: Terms<'_>, swap: &Swap, contract: &ContractTerms) -> Vec<Fact> {
    let (words, trade) = (terms.words, &contract.trade);
    let name = |side: Side| &contract.party(side).client_name;
    let (initiator, other) = (name(swap.initiator_side()), name(swap.initiator_side().opposite()));
    let (ratio, cash, escrow) = match &swap.price {
        SwapPrice::Ratio { .. } => (trade.price.value(), String::new(), ""),
        SwapPrice::Cash { ratio, .. } => {
            let (payer, sum) = (name(Side::Buy), terms.value(trade.price * trade.quantity));
            (
                ratio.value(),
                say!(words, " Diferența de {sum} este plătită de {payer}.", " {payer} pays the difference of {sum}."),
                words.pick(
                    "diferența să fie depusă mai întâi într-un cont escrow, iar ",
                    "the difference is first paid into escrow, and that ",
                ),
            )
        }
    };
    let (counted, other_leg) = (trade.quantity.value(), trade.quantity.value().saturating_mul(ratio));
    let (given, taken) = if buys_at_ratio(swap) { (other_leg, counted) } else { (counted, other_leg) };
    let given = words.amount(given.normalize(), &swap.offered);
    let taken = words.amount(taken.normalize(), &swap.accepted);
    let exchange = say!(
        words,
        "{initiator} transferă {given} și primește de la {other} {taken}.{cash}",
        "{initiator} transfers {given} and receives {taken} from {other}.{cash}",
    );
    let settlement = say!(
        words,
        "Se recomandă ca {escrow}certificatele ambelor părți să treacă prin contul de registru al bursei, care le \
         predă mai departe după ce le-a primit pe toate. Dacă data transferului este depășită, tranzacția se \
         anulează și fiecare parte primește înapoi ce a dat (anexa, art.\u{a0}5 și 6).",
        "It is recommended that {escrow}both parties’ certificates pass through the exchange’s registry account, \
         from which they are handed on once all are in. If the transfer date is missed, the trade is cancelled and \
         each party gets back what it gave (annex, art.\u{a0}5 and 6).",
    );
    vec![(words.pick("Schimbul", "The swap"), exchange), (words.pick("Decontarea", "Settlement"), settlement)]
}

/// PA 8(2)(f), 10; MA 6(2)(f)
fn discount(terms: Terms<'_>, contract: &ContractTerms) -> Option<Fact> {
    let words = terms.words;
    let (rate, pump) = (words.percent(contract.trade.discount?), terms.price(contract.pump_price?));
    let text = say!(
        words,
        "Vânzătorul acordă un discount de {rate}, calculat față de prețul la pompă de {pump} din ordinul său. \
         Procentul rămâne fix până la sfârșitul contractului, oricum ar varia prețul la pompă, și se înscrie ca \
         atare în contractul de vânzare-cumpărare.",
        "The seller grants a discount of {rate}, counted from the pump price of {pump} in its order. The rate \
         stays fixed until the contract ends, however the pump price moves, and is written as such into the sale \
         contract.",
    );
    Some((words.pick("Discountul", "The discount"), text))
}

/// PA 7(6), (7)
fn vouchers(terms: Terms<'_>, contract: &ContractTerms) -> Option<Fact> {
    let (words, currency) = (terms.words, terms.asset.ring.currency);
    let (vouchers, discount) = (terms.asset.fuel_terms()?.vouchers?, contract.trade.discount?);
    let (face, cost) = (words.money(vouchers.face_value, currency), words.money(vouchers.price(discount), currency));
    let text = match vouchers.discount {
        VoucherDiscount::OffFaceValue => say!(
            words,
            "Discountul se scade din valoarea nominală: un bon de {face} costă {cost}.",
            "The discount comes off the face value: a voucher of {face} costs {cost}.",
        ),
        VoucherDiscount::SetsNumber => {
            let (quantity, pump) = (contract.trade.quantity, contract.pump_price?);
            let count = words.number(vouchers.count(quantity, pump, discount)?.value());
            let sum = terms.value(pump * quantity - discount.of(pump * quantity));
            say!(
                words,
                "Suma de plată este cantitatea la prețul de pompă, mai puțin discountul: {sum}. Cu ea se cumpără \
                 bonuri întregi de {face}, la {cost} fiecare. Numărul bonurilor: {count}.",
                "The sum payable is the quantity at the pump price, less the discount: {sum}. It buys whole \
                 vouchers of {face}, at {cost} each. Number of vouchers: {count}.",
            )
        }
    };
    Some((words.pick("Bonurile valorice", "Vouchers"), text))
}

/// E 32(2)(e), (f), 34(2)
fn certificates(terms: Terms<'_>) -> Option<Fact> {
    let (words, asset) = (terms.words, terms.asset);
    let due = |day: Option<_>| match day.map(|day| words.date(day)) {
        Some(day) => say!(words, "până la {day} inclusiv", "no later than {day}"),
        None => say!(words, "la termenul din condițiile activului", "when the asset’s terms say"),
    };
    let (transfer, payment) = (due(asset.terms.transfer_on), due(asset.terms.payment_on));
    let payment = match asset.price_currency() {
        Some(_) => say!(words, ", iar plata se face {payment}", ", and payment is made {payment}"),
        None => String::new(),
    };
    let text = say!(
        words,
        "Certificatele se transferă {transfer}{payment}. Fiecare parte înștiințează bursa în scris când a primit \
         ce i se cuvine, în contul de registru sau în cel bancar, precum și dacă părțile convin alte condiții.",
        "The certificates are transferred {transfer}{payment}. Each party tells the exchange in writing once what \
         is due to it has reached its registry or bank account, and also if the parties agree other terms.",
    );
    asset.ring.dealings.states_transfer.then_some((words.pick("Transferul și plata", "Transfer and payment"), text))
}

fn closing_clauses(terms: Terms<'_>) -> [Fact; 5] {
    let words = terms.words;
    let [contract, release, forfeit] = [Topic::Contract, Topic::Release, Topic::Forfeit].map(|topic| terms.cite(topic));
    let (done, bond) = match terms.asset.terms.performance_bond {
        true => words.pick(
            ("și constituirea garanției de bună execuție", ", nu constituie garanția de bună execuție"),
            ("and the performance bond posted", ", does not post the performance bond"),
        ),
        false => (words.pick("și executarea lui", "and performed"), ""),
    };
    let sale = say!(
        words,
        "Părțile vor încheia un contract de vânzare-cumpărare cu același preț și aceeași cantitate. Celelalte \
         condiții rămân cele ale activului, afară de cazul în care părțile se înțeleg altfel.",
        "The parties will enter into a sale contract with the same price and the same quantity. Its other terms \
         remain those of the asset, unless the parties agree otherwise.",
    );
    let guarantees = say!(
        words,
        "Garanția fiecărui ordin se eliberează după ce comisionul este plătit și ambele părți confirmă semnarea \
         contractului de vânzare-cumpărare {done}{release}.",
        "Each order’s guarantee is freed once the commission is paid and both parties confirm that the sale \
         contract is signed {done}{release}.",
    );
    let default = say!(
        words,
        "Partea care nu semnează acest contract ori pe cel de vânzare-cumpărare{bond} sau nu își execută \
         obligațiile pierde garanția în favoarea părții prejudiciate. Din garanție se reține și comisionul \
         neplătit{forfeit}.",
        "A party that does not sign this contract or the sale contract{bond} or does not perform forfeits its \
         guarantee to the injured party. Unpaid commission is taken from the guarantee too{forfeit}.",
    );
    let exchange = say!(
        words,
        "Prin contrasemnare, coordonatorul atestă numai că ședința a urmat regulile ringului. Bursa nu răspunde \
         pentru felul în care părțile execută tranzacția{contract}.",
        "By countersigning, the coordinator attests only that the session followed the ring’s rules. The exchange \
         does not answer for how the parties perform the trade{contract}.",
    );
    let copies = say!(
        words,
        "Cumpărătorul, vânzătorul și bursa păstrează câte unul dintre cele trei exemplare. Articolele citate sunt \
         din procedura ringului.",
        "The buyer, the seller and the exchange each keep one of the three copies. The articles cited are those \
         of the ring’s procedure.",
    );
    [
        (words.pick("Contractul de vânzare-cumpărare", "The sale contract"), sale),
        (words.pick("Garanțiile", "Guarantees"), guarantees),
        (words.pick("Neexecutarea", "Default"), default),
        (words.pick("Rolul bursei", "The exchange’s part"), exchange),
        (words.pick("Exemplarele", "Copies"), copies),
    ]
}
