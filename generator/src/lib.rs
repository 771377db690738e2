//! The generator.

pub mod input;
