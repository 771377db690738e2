//! The generator.

mod arithmetic;
mod budget;
mod certificate;
mod characters;
mod cli;
mod components;
mod error;
mod export;
mod group;
pub mod input;
mod isomorphism;
mod matrix_units;
mod splitting;
mod units;

pub use certificate::{Certified, CertifyOptions, Omission, certify};
#[doc(hidden)]
pub use cli::command_line;
pub use components::{Decomposition, SimpleAlgebra};
pub use error::Error;
use input::GroupInput;

/// The Wedderburn decomposition of QG with all local indices: fast, and without a proof.
pub fn decompose(group: &GroupInput) -> Result<Decomposition, Error> {
    Ok(components::GroupAlgebra::new(&group.columns)?.summary())
}
