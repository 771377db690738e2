//! Why an input was refused, and where.

use std::fmt;

use super::MAX_ORDER;

/// An input that is unreadable, ambiguous, no group, or over a limit.
///
/// The message names the cause and, where there is one, the line and column.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}{cause}")]
pub struct InputError {
    place: Place,
    cause: Box<Cause>,
}

impl InputError {
    /// Whether the input may well be a group, but one that is over a limit.
    pub fn is_over_limit(&self) -> bool {
        matches!(*self.cause, Cause::TooLarge { .. } | Cause::CosetLimit { .. } | Cause::Limit(_))
    }

    /// Turns the place into a line and column of `text`, from which the offending piece was sliced.
    pub(super) fn located_in(mut self, text: &str) -> Self {
        if let Place::Address(address) = self.place {
            let before = address.checked_sub(text.as_ptr().addr()).and_then(|offset| text.get(..offset));
            self.place = before.map_or(Place::Nowhere, |before| Place::Position {
                line: before.split('\n').count(),
                column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
            });
        }
        self
    }
}

impl From<Cause> for InputError {
    fn from(cause: Cause) -> Self {
        Self { place: Place::Nowhere, cause: Box::new(cause) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    Nowhere,
    /// Where a slice of the text starts in memory. Slices so serve as their own positions.
    Address(usize),
    Position {
        line: usize,
        column: usize,
    },
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Position { line, column } => write!(f, "line {line}, column {column}: "),
            Self::Nowhere | Self::Address(_) => Ok(()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("cannot read {path}: {reason}")]
    Unreadable { path: String, reason: String },
    #[error("the input is not text: {0}")]
    NotText(&'static str),
    #[error("the input is empty")]
    Empty,
    #[error("expected {expected}, found {found}")]
    Expected { expected: &'static str, found: String },
    #[error("ambiguous input: {0}")]
    Ambiguous(String),
    #[error("{0}")]
    NoSuchGroup(String),
    #[error("not a permutation: the point {0} is repeated")]
    RepeatedPoint(u32),
    #[error("not a permutation: {point} cannot be an image in a list of length {length}")]
    ImageOutOfRange { point: u32, length: usize },
    #[error("{name} is not a word in the generators {generators}")]
    UnknownGenerator { name: String, generators: String },
    #[error("not a group table: {0}")]
    NotATable(String),
    #[error("not a group table: the product is not associative, for {0}")]
    NotAssociative(String),
    #[error("the matrix is singular over GF({0})")]
    SingularMatrix(u32),
    #[error(
        "SmallGroup({order},{number}) is not in the built-in catalogue, and {reason}. Run this in GAP and give its \
         output instead:\n  GeneratorsOfGroup(Image(IsomorphismPermGroup(SmallGroup({order},{number}))));"
    )]
    NeedsGap { order: u64, number: u64, reason: &'static str },
    #[error(
        "the group is too large: its order is {}above the limit of {MAX_ORDER}",
        order.map(|order| format!("{order}, ")).unwrap_or_default()
    )]
    TooLarge { order: Option<u64> },
    #[error(
        "the coset enumeration did not close within its limit of {limit} cosets, so the group may be infinite; \
         --max-cosets raises the limit"
    )]
    CosetLimit { limit: usize },
    #[error("over a limit: {0}")]
    Limit(&'static str),
}

impl Cause {
    /// This cause, at a slice of the text being read.
    pub fn at(self, piece: &str) -> InputError {
        InputError { place: Place::Address(piece.as_ptr().addr()), cause: Box::new(self) }
    }
}

/// The error of finding this slice of the text where something else should be.
pub(super) fn expected(expected: &'static str, found: &str) -> InputError {
    let description = if found.is_empty() { "nothing".into() } else { quoted(found) };
    Cause::Expected { expected, found: description }.at(found)
}

/// The start of a piece of input, made safe for a terminal.
pub(super) fn quoted(piece: &str) -> String {
    let mut characters = piece.chars().map(|c| match c {
        '\n' | '\t' => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    });
    let start: String = characters.by_ref().take(40).collect();
    format!("`{start}{}`", if characters.next().is_some() { "…" } else { "" })
}

/// Passes an order within [`MAX_ORDER`]. `None` stands for one that overflowed.
pub(super) fn check_order(order: Option<u64>) -> Result<usize, Cause> {
    order.filter(|&order| order <= MAX_ORDER as u64).map(|order| order as usize).ok_or(Cause::TooLarge { order })
}
