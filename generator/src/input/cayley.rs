//! Cayley graphs, numbered breadth first: the form that every kind of input ends in.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::MAX_ORDER;
use super::error::Cause;

/// The action of the generators on the elements of a group, or on the cosets of a subgroup.
///
/// Vertex 0 is the identity. The others are numbered as they are first met when `0, 1, 2, …` in turn is multiplied
/// by each generator in turn, so the graph depends on the generators alone and not on how they were represented.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct CayleyGraph {
    pub columns: Vec<Vec<u32>>,
}

impl CayleyGraph {
    /// The graph with one vertex.
    pub fn trivial(generators: usize) -> Self {
        Self { columns: vec![vec![0]; generators] }
    }

    /// The orbit of `start`, where `times(v, i)` is the image of `v` under generator `i`, and each vertex's number.
    pub fn orbit<V: Clone + Eq + Hash>(
        start: V,
        generators: usize,
        times: impl Fn(&V, usize) -> V,
    ) -> Result<(Self, FxHashMap<V, u32>), Cause> {
        let mut columns = vec![Vec::new(); generators];
        let mut numbers = FxHashMap::from_iter([(start.clone(), 0)]);
        let mut vertices = vec![start];
        let mut done = 0;
        while done < vertices.len() {
            for (i, column) in columns.iter_mut().enumerate() {
                column.push(*numbers.entry(times(&vertices[done], i)).or_insert_with_key(|new| {
                    vertices.push(new.clone());
                    vertices.len() as u32 - 1
                }));
            }
            if vertices.len() > MAX_ORDER {
                return Err(Cause::TooLarge { order: None });
            }
            done += 1;
        }
        Ok((Self { columns }, numbers))
    }

    /// As [`Self::orbit`], without hashing, for vertices that are numbers below `bound`.
    pub fn dense_orbit(start: usize, bound: usize, generators: usize, times: impl Fn(usize, usize) -> usize) -> Self {
        let mut columns = vec![Vec::with_capacity(bound); generators];
        let mut numbers = vec![u32::MAX; bound];
        numbers[start] = 0;
        let mut vertices = vec![start];
        let mut done = 0;
        while done < vertices.len() {
            for (i, column) in columns.iter_mut().enumerate() {
                let image = times(vertices[done], i);
                if numbers[image] == u32::MAX {
                    numbers[image] = vertices.len() as u32;
                    vertices.push(image);
                }
                column.push(numbers[image]);
            }
            done += 1;
        }
        Self { columns }
    }

    pub fn order(&self) -> usize {
        self.columns.first().map_or(1, Vec::len)
    }

    /// For each vertex but 0, in order, the vertex and the generator by which it was first met.
    pub fn spanning_tree(&self) -> Vec<(usize, usize)> {
        let mut edges = Vec::with_capacity(self.order());
        for vertex in 0..self.order() {
            for (i, column) in self.columns.iter().enumerate() {
                if column[vertex] as usize == edges.len() + 1 {
                    edges.push((vertex, i));
                }
            }
        }
        edges
    }
}
