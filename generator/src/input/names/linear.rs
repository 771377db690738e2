//! The general and special linear groups, and their projective images.

use crate::input::cayley::CayleyGraph;
use crate::input::error::{Cause, check_order};
use crate::input::matrix::{self, Action, Field, Matrix};

#[derive(Clone, Copy, PartialEq, Eq)]
#[expect(clippy::upper_case_acronyms, reason = "the field's own names")]
pub(super) enum LinearFamily {
    GL,
    SL,
    PGL,
    PSL,
}

use LinearFamily::{GL, PGL, PSL, SL};

pub(super) fn group(family: LinearFamily, n: u64, q: u64) -> Result<CayleyGraph, Cause> {
    matrix::prime_power(q)?;
    if n == 0 {
        return Err(Cause::NoSuchGroup("the dimension of a linear group is at least 1".into()));
    }
    check_order(order(family, n, q))?;
    let (field, n) = (Field::new(q)?, n as usize);
    let identity_but = |changes: &[(usize, usize, i64)]| {
        let mut matrix: Matrix = (0..n).map(|i| (0..n).map(|j| (i == j).into()).collect()).collect();
        changes.iter().for_each(|&(i, j, exponent)| matrix[i][j] = field.root_power(exponent));
        matrix
    };
    // The transvections next to the diagonal generate SL over the prime field, and a torus brings in the rest.
    let mut candidates = Vec::new();
    if matches!(family, GL | PGL) {
        candidates.push(identity_but(&[(0, 0, 1)]));
    }
    candidates.extend((1..n).flat_map(|i| [identity_but(&[(i - 1, i, 0)]), identity_but(&[(i, i - 1, 0)])]));
    if n > 1 && field.degree > 1 {
        candidates.push(identity_but(&[(0, 0, 1), (1, 1, -1)]));
    }
    let action = if matches!(family, GL | SL) { Action::Linear } else { Action::Projective };
    Ok(matrix::cayley_graph(&field, &candidates, action)?.irredundant())
}

/// `None` on overflow.
fn order(family: LinearFamily, n: u64, q: u64) -> Option<u64> {
    let size = q.checked_pow(n.try_into().ok()?)?;
    let general = (0..n as u32).try_fold(1u64, |order, i| order.checked_mul(size - q.pow(i)))?;
    let centre = (1..=n).filter(|&d| n.is_multiple_of(d) && (q - 1).is_multiple_of(d)).max()?;
    Some(match family {
        GL => general,
        SL | PGL => general / (q - 1),
        PSL => general / (q - 1) / centre,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_generators_give_the_order_of_the_formula() {
        for family in [GL, SL, PGL, PSL] {
            for (n, q) in [(1, 2), (1, 9), (2, 2), (2, 3), (2, 4), (2, 5), (2, 8), (2, 9), (3, 2), (3, 3)] {
                assert_eq!(Some(group(family, n, q).unwrap().order() as u64), order(family, n, q));
            }
        }
    }
}
