//! Units of ZG.

mod central;
mod elementary;
mod modular;

pub use central::central_units;
pub use elementary::elementary_units;
pub use modular::modular_units;
