//! Enumerates a matrix group by its action on row vectors.

use super::field::{Field, Scalar};
use crate::input::budget::Budget;
use crate::input::cayley::CayleyGraph;
use crate::input::error::Cause;

/// The field operations allowed, a few seconds' worth.
const WORK_LIMIT: u64 = 1_000_000_000;

pub(in crate::input) type Matrix = Vec<Vec<Scalar>>;

/// Whether to take the group itself or its image modulo scalars.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::input) enum Action {
    Linear,
    Projective,
}

/// The Cayley graph on invertible matrices of one size.
pub(in crate::input) fn cayley_graph(
    field: &Field,
    generators: &[Matrix],
    action: Action,
) -> Result<CayleyGraph, Cause> {
    let dimension = generators.first().map_or(0, Vec::len);
    let mut budget = Budget::new(WORK_LIMIT, Cause::Limit("the matrices are too large for a group of this order"));
    // Only the identity fixes a basis, and only the scalars fix the lines through a basis and through its sum.
    let mut frame: Matrix = (0..dimension).map(|i| (0..dimension).map(|j| (i == j).into()).collect()).collect();
    if action == Action::Projective {
        frame.push(vec![1; dimension]);
    }
    let mut graph = CayleyGraph::trivial(generators.len());
    for vector in frame {
        let (orbit, _) = CayleyGraph::orbit(vector, generators.len(), |vector, i| {
            budget.spend(dimension * dimension + 50)?;
            Ok(image(field, vector, &generators[i], action))
        })?;
        budget.spend(50 * graph.order() * generators.len())?;
        graph = graph.join(&orbit)?;
    }
    Ok(graph)
}

fn image(field: &Field, vector: &[Scalar], matrix: &Matrix, action: Action) -> Vec<Scalar> {
    let mut image = vec![0; vector.len()];
    for (&factor, row) in vector.iter().zip(matrix) {
        add_multiple(field, &mut image, factor, row);
    }
    if let Some(&leading) = image.iter().find(|&&x| x != 0).filter(|_| action == Action::Projective) {
        image.iter_mut().for_each(|x| *x = field.quotient(*x, leading));
    }
    image
}

fn add_multiple(field: &Field, target: &mut [Scalar], factor: Scalar, row: &[Scalar]) {
    if factor != 0 {
        target.iter_mut().zip(row).for_each(|(x, &y)| *x = field.sum(*x, field.product(factor, y)));
    }
}

pub(super) fn is_invertible(field: &Field, mut rows: Matrix) -> bool {
    while let Some(row) = rows.pop() {
        let Some(pivot) = row.iter().position(|&x| x != 0) else { return false };
        for other in &mut rows {
            let factor = field.negative(field.quotient(other[pivot], row[pivot]));
            add_multiple(field, other, factor, &row);
        }
    }
    true
}
