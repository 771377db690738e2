//! Decompositions and verified certificates, written out for people and for other programs.

mod algebra;
mod notes;
mod quaternion;

pub use notes::printable;

use crate::Decomposition;
use wedcheck::{Certificate, Verdict};

pub fn uncertified(decomposition: &Decomposition) -> String {
    format!("QG ≅ {decomposition}\n")
}

pub fn summary(_certificate: &Certificate, verdict: &Verdict) -> String {
    format!("{verdict}\n")
}
