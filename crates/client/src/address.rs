//! Where an exchange is. An address that would carry secrets in plain text across a network cannot be made.

use std::{fmt, str::FromStr};

use url::{Host, Url};

use crate::RequestError;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Address(Url);

impl Address {
    pub(crate) fn is_loopback(&self) -> bool {
        match self.0.host() {
            Some(Host::Domain(name)) => name == "localhost",
            Some(Host::Ipv4(ip)) => ip.is_loopback(),
            Some(Host::Ipv6(ip)) => ip.is_loopback(),
            None => false,
        }
    }

    pub(crate) fn is_encrypted(&self) -> bool {
        self.0.scheme() == "https"
    }
}

/// Without a scheme it is `https`, except on this machine.
impl FromStr for Address {
    type Err = RequestError;

    fn from_str(text: &str) -> Result<Self, RequestError> {
        let parse = |text: &str| Url::parse(text).map(Self).map_err(|_| RequestError::BadAddress);
        let text = text.trim();
        let address = if text.contains("://") {
            parse(text)?
        } else {
            let plain = parse(&format!("http://{text}"))?;
            if plain.is_loopback() { plain } else { parse(&format!("https://{text}"))? }
        };
        let url = &address.0;
        let bare = url.username().is_empty() && url.password().is_none() && url.query().or(url.fragment()).is_none();
        if !bare || !["http", "https"].contains(&url.scheme()) {
            Err(RequestError::BadAddress)
        } else if address.is_encrypted() || address.is_loopback() {
            Ok(address)
        } else {
            Err(RequestError::PlainText)
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.as_str().trim_end_matches('/'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, RequestError> {
        text.parse::<Address>().map(|address| address.to_string())
    }

    #[test]
    fn an_address_is_encrypted_unless_it_is_this_machine() {
        assert_eq!(read(" Bursa.example/ringside/ ").unwrap(), "https://bursa.example/ringside");
        assert_eq!(read("127.0.0.1:7400").unwrap(), "http://127.0.0.1:7400");
        assert_eq!(read("[::1]:7400").unwrap(), "http://[::1]:7400");
        assert_eq!(read("https://localhost:7400").unwrap(), "https://localhost:7400");
        for text in ["http://bursa.example", "http://localhost.example", "http://192.0.2.1"] {
            assert_eq!(read(text), Err(RequestError::PlainText), "{text}");
        }
        for text in ["", "two words", "ftp://bursa.example", "https://ana:secret@bursa.example", "bursa.example?x"] {
            assert_eq!(read(text), Err(RequestError::BadAddress), "{text}");
        }
    }
}
