//! What a certificate may cost. A limit never decides a claim: past one, nothing is verified.

use crate::error::Error;
use std::cell::Cell;

pub(crate) const MAX_FILE_BYTES: usize = 64 << 20;
pub(crate) const MAX_BINARY_BYTES: usize = 32 << 20;
pub(crate) const MAX_ORDER: usize = 1 << 18;
pub(crate) const MAX_GENERATORS: usize = 64;
pub(crate) const MAX_BITS: usize = 1 << 15;
/// Machine words in one computed element or matrix, and cosets in one enumeration.
pub(crate) const MAX_WORDS: usize = 1 << 25;

pub(crate) fn limit(what: &str, value: impl TryInto<usize>, most: usize) -> Result<(), Error> {
    match value.try_into().unwrap_or(usize::MAX) {
        value if value <= most => Ok(()),
        value => Err(Error::OverLimit(format!("{value} {what}, and the limit is {most}"))),
    }
}

/// Counts work before it is done. A step is about one look-up in the table, or one product of machine words.
pub(crate) struct Meter {
    spent: Cell<usize>,
    allowance: usize,
}

impl Meter {
    /// The allowance grows with the certificate, so that a small file cannot buy much time.
    pub fn for_bytes(bytes: usize) -> Meter {
        Meter { spent: Cell::new(0), allowance: (1 << 28) + (bytes << 16).min(1 << 39) }
    }

    /// Charges the product of the factors.
    pub fn charge(&self, factors: &[usize]) -> Result<(), Error> {
        let steps = factors.iter().fold(1, |steps: usize, &factor| steps.saturating_mul(factor));
        self.spent.set(self.spent.get().saturating_add(steps));
        limit("steps of work for a certificate of this size", self.spent.get(), self.allowance)
    }
}
