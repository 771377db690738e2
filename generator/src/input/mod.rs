//! Groups as users hold them, read into the one form that the rest of the program takes.

#![allow(dead_code)]

mod cayley;
mod error;
mod names;
mod permutation;

use error::Cause;
pub use error::InputError;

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

/// Limits on reading a group.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The most cosets that the enumeration of a presentation may hold at once.
    pub max_cosets: usize,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self { max_cosets: 2_000_000 }
    }
}

/// The number of groups of this order, if the embedded catalogue holds them.
pub fn number_of_small_groups(_order: usize) -> Option<usize> {
    None
}

impl GroupInput {
    /// Reads a group from text.
    pub fn parse(text: &str, _options: &ReadOptions) -> Result<Self, InputError> {
        let name: String = text.split_whitespace().collect();
        let unreadable = || Cause::NoSuchGroup("expected permutations, such as [(1,2,3),(1,2)]".into());
        let numbers = |list: &str| -> Result<Vec<u16>, Cause> {
            list.split_terminator(',').map(|n| n.parse().map_err(|_| unreadable())).collect()
        };
        if let Some(arguments) = name.strip_prefix("ExtraspecialDihedral(") {
            let [p, r] = numbers(arguments.trim_end_matches(')'))?[..] else { return Err(unreadable().into()) };
            let (graph, generator_names) = names::extraspecial::extraspecial_dihedral(p.into(), r.into())?;
            return Ok(Self { columns: graph.columns, generator_names, name });
        }
        let list = name.trim_start_matches("Group(").trim_matches(['[', ']', '(', ')']);
        let generators = list.split("),(").map(|cycles| cycles.split(")(").map(numbers).collect());
        let generators: Vec<Vec<Vec<u16>>> = generators.collect::<Result<_, _>>()?;
        let degree = generators.iter().flatten().flatten().max().map_or(0, |&point| u32::from(point) + 1);
        let mut images = vec![Vec::from_iter(0..degree); generators.len()];
        for (images, cycles) in images.iter_mut().zip(&generators) {
            for cycle in cycles {
                cycle.windows(2).for_each(|pair| images.swap(pair[0].into(), pair[1].into()));
            }
        }
        let columns = permutation::chain::StabilizerChain::new(&images)?.into_graph().columns;
        let generator_names = (1..=columns.len()).map(|i| format!("g{i}")).collect();
        Ok(Self { columns, generator_names, name })
    }

    /// Reads a group from the contents of a file.
    pub fn from_bytes(bytes: &[u8], options: &ReadOptions) -> Result<Self, InputError> {
        Self::parse(&String::from_utf8_lossy(bytes), options)
    }

    /// Reads a group from a command-line argument: a file, or the text itself.
    pub fn from_argument(argument: &str, options: &ReadOptions) -> Result<Self, InputError> {
        Self::from_bytes(&std::fs::read(argument).unwrap_or_else(|_| argument.into()), options)
    }

    /// The number of elements.
    pub fn order(&self) -> usize {
        self.columns.first().map_or(1, Vec::len)
    }

    /// What the user called the group, or a short description of the input.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The same group under another name.
    #[must_use]
    pub fn with_name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// What the user should be told about how the input was understood.
    pub fn remarks(&self) -> &[String] {
        &[]
    }
}

#[test]
fn orders() {
    for (text, order) in [("[(1,2,3,4),(1,2)]", 24), ("[()]", 1), ("ExtraspecialDihedral(17,1)", 157_216)] {
        assert_eq!(GroupInput::parse(text, &ReadOptions::default()).unwrap().order(), order);
    }
}
