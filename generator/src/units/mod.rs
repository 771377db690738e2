//! Units of ZG.

mod central;
mod modular;

pub use central::central_units;
pub use modular::modular_units;
