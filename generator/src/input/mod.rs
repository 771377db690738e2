//! Groups as users hold them, read into the one form that the rest of the program takes.

/// The largest order accepted.
pub const MAX_ORDER: usize = 262_144;

/// A finite group, as the columns of its multiplication table that belong to its generators.
#[derive(Clone, Debug)]
pub struct GroupInput {
    /// `columns[i][g]` is the product of `g` and generator `i`. The identity is 0, and the other elements are
    /// numbered as they are first met when `g = 0, 1, 2, …` in turn is multiplied by each generator in turn.
    pub(crate) columns: Vec<Vec<u32>>,
    /// One name for each generator.
    pub(crate) generator_names: Vec<String>,
    /// What the user called the group, or a short description of the input.
    pub(crate) name: String,
}
