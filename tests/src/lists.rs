//! Client lists of invented companies, of any length.

/// The `number`th invented CUI, with its check digit.
pub fn invented_cui(number: u32) -> String {
    let digits = (980_000_000 + number).to_string();
    let weighed =
        digits.bytes().zip([7, 5, 3, 2, 1, 7, 5, 3, 2]).map(|(digit, weight)| u32::from(digit - b'0') * weight);
    format!("{digits}{}", weighed.sum::<u32>() * 10 % 11 % 10)
}

/// A CSV file in which every column is filled. The companies are "Demo Țesătoria Brașov 000001 SRL" and so on.
pub fn long_list(clients: u32) -> String {
    let row = |number| {
        let cui = invented_cui(number);
        format!(
            "Demo Țesătoria Brașov {number:06} SRL;{cui};RO03BTRL0000000009900142;birou{number}@demo.example;31.12.2028\n"
        )
    };
    let rows: String = (1..=clients).map(row).collect();
    format!("Denumire;CUI;IBAN;Email;Mandat valabil până la\n{rows}")
}
