//! Why an input was refused, and where.

use super::MAX_ORDER;

/// An input that is unreadable, ambiguous, no group, or over a limit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct InputError(#[from] Cause);

impl InputError {
    /// Whether the input may well be a group, but one that is over a limit.
    pub fn is_over_limit(&self) -> bool {
        matches!(self.0, Cause::TooLarge { .. } | Cause::Limit(_))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("{0}")]
    NoSuchGroup(String),
    #[error("the group has more than {MAX_ORDER} elements")]
    TooLarge { order: Option<u64> },
    #[error("{0}")]
    Limit(&'static str),
}
