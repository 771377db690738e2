//! Shorthands for the tests of the readers.

use super::{GroupInput, ReadOptions};

pub fn read(text: &str) -> GroupInput {
    GroupInput::parse(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Equal for two texts exactly when taking generators to generators, in order, is an isomorphism.
pub fn columns(text: &str) -> Vec<Vec<u32>> {
    read(text).columns
}

pub fn refusal(text: &str) -> String {
    match GroupInput::parse(text, &ReadOptions::default()) {
        Ok(group) => panic!("{text}: read as a group of order {}", group.order()),
        Err(error) => error.to_string(),
    }
}

/// How many elements there are of each order, ascending: enough to tell apart the groups of these tests.
pub fn element_orders(text: &str) -> Vec<(usize, usize)> {
    let graph = super::CayleyGraph { columns: columns(text) };
    let mut words = vec![Vec::new()];
    for (parent, letter) in graph.spanning_tree() {
        words.push([&words[parent][..], &[letter]].concat());
    }
    let mut counts = std::collections::BTreeMap::new();
    for word in &words {
        let times = |&g: &usize| Some(word.iter().fold(g, |g, &i| graph.columns[i][g] as usize)).filter(|&g| g != 0);
        *counts.entry(std::iter::successors(Some(0), times).count()).or_insert(0) += 1;
    }
    counts.into_iter().collect()
}
