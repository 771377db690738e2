//! The two encodings of a certificate, and its digest.

use crate::certificate::{Certificate, FORMAT_VERSION, Integer};
use crate::error::Error;
use crate::limits::{MAX_BINARY_BYTES, MAX_BITS, MAX_FILE_BYTES, MAX_ORDER, limit};
use num_bigint::BigInt;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use sha2::{Digest, Sha256};

const MAGIC: &[u8] = b"\x89WEDCERT";

impl Certificate {
    /// Reads either encoding.
    pub fn from_bytes(bytes: &[u8]) -> Result<Certificate, Error> {
        limit("bytes in the file", bytes.len(), MAX_FILE_BYTES)?;
        match bytes.strip_prefix(MAGIC) {
            Some(body) => from_binary(body),
            None => from_json(&text(bytes)?),
        }
    }

    /// The binary encoding.
    pub fn to_binary(&self) -> Vec<u8> {
        [MAGIC, &encode(self)].concat()
    }

    /// The JSON encoding.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every field has a JSON form") + "\n"
    }

    /// SHA-256 of the binary encoding without the notes, in hexadecimal.
    pub fn digest(&self) -> String {
        Sha256::digest(self.canonical_bytes()).iter().map(|byte| format!("{byte:02x}")).collect()
    }

    pub(crate) fn canonical_bytes(&self) -> Vec<u8> {
        [MAGIC, &encode(&(self.version, self.order, &self.table, &self.components, &self.units))].concat()
    }
}

fn encode(value: &impl Serialize) -> Vec<u8> {
    bincode::serde::encode_to_vec(value, bincode::config::standard()).expect("every field has a binary form")
}

fn from_binary(body: &[u8]) -> Result<Certificate, Error> {
    limit("bytes in the binary encoding", MAGIC.len() + body.len(), MAX_BINARY_BYTES)?;
    // bincode counts a one-byte number as the eight that it fills in memory.
    let config = bincode::config::standard().with_limit::<{ 8 * MAX_BINARY_BYTES }>();
    let unreadable = |error| Error::Unreadable(format!("the binary certificate is cut short or damaged: {error}"));
    known_version(bincode::serde::borrow_decode_from_slice(body, config).map_err(unreadable)?.0)?;
    let (certificate, length) = bincode::serde::borrow_decode_from_slice(body, config).map_err(unreadable)?;
    if encode(&certificate) != body {
        let cause = if length < body.len() { "has bytes after its end" } else { "pads a number" };
        return Err(Error::Unreadable(format!("the binary certificate {cause}")));
    }
    Ok(certificate)
}

fn from_json(text: &str) -> Result<Certificate, Error> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    let unreadable = |error| Error::Unreadable(format!("not a certificate, in binary or in JSON: {error}"));
    known_version(serde_json::from_str::<Header>(text).map_err(unreadable)?.version)?;
    serde_json::from_str(text).map_err(unreadable)
}

pub(crate) fn known_version(version: u32) -> Result<(), Error> {
    let unknown = || Error::Unreadable(format!("format version {version}; this wedcheck reads {FORMAT_VERSION}"));
    (version == FORMAT_VERSION).then_some(()).ok_or_else(unknown)
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark.
pub(crate) fn text(bytes: &[u8]) -> Result<String, Error> {
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| match rest.as_chunks::<2>() {
        (pairs, []) => char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).collect(),
        _ => None,
    };
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8(rest.to_vec()).ok(),
    };
    text.ok_or_else(|| Error::Unreadable("the file is not text in UTF-8 or UTF-16, and no binary certificate".into()))
}

/// Reads a list with an entry for each component. Two bytes can spell an entry that fills 150, so it stops early.
pub(crate) fn component_list<'de, D: Deserializer<'de>, T: Deserialize<'de>>(list: D) -> Result<Vec<T>, D::Error> {
    struct Entries<T>(Vec<T>);
    impl<'de, T: Deserialize<'de>> de::Visitor<'de> for Entries<T> {
        type Value = Vec<T>;

        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.write_str("a sequence")
        }

        fn visit_seq<A: de::SeqAccess<'de>>(mut self, mut entries: A) -> Result<Vec<T>, A::Error> {
            while let Some(entry) = entries.next_element()? {
                self.0.push(entry);
                limit("or more components", self.0.len(), MAX_ORDER).map_err(de::Error::custom)?;
            }
            Ok(self.0)
        }
    }
    list.deserialize_seq(Entries(Vec::new()))
}

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.collect_str(&self.0),
            false => serializer.serialize_bytes(&self.0.to_signed_bytes_le()),
        }
    }
}

impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Integer, D::Error> {
        let value = if deserializer.is_human_readable() {
            let digits = String::deserialize(deserializer)?;
            // Parsing takes quadratic time, so the length is bounded first. A digit holds more than three bits.
            limit("digits in an integer", digits.len(), MAX_BITS / 3).map_err(de::Error::custom)?;
            let value = digits.parse::<BigInt>().ok().filter(|value| value.to_string() == digits);
            value.ok_or_else(|| de::Error::custom("an integer is not a plain decimal string"))?
        } else {
            BigInt::from_signed_bytes_le(<&[u8]>::deserialize(deserializer)?)
        };
        limit("bits in an integer", value.bits(), MAX_BITS).map_err(de::Error::custom)?;
        Ok(Integer(value))
    }
}
