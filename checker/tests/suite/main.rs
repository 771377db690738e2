//! The checker's tests. `core`, `witnesses`, `units`, `referee` and `verify` mirror `src`, and hold the forgeries
//! against the rules there. `catalogue` collects them.

mod catalogue;
mod core;
mod referee;
mod support;
mod units;
mod verify;
mod witnesses;
