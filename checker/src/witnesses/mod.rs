//! Witnesses beyond the core: the construction from a Shoda pair, and lower bounds of the Schur index.

pub mod pair;
pub mod schur_index;
pub mod splitting;
