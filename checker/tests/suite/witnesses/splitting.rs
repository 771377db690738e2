//! Elements z_i, w and α_i that do not solve their equations, or do not give the stated matrix units.

use crate::core::matrix_units::plain;
use crate::support::{Draft, Forgery, GroupRing, assert_rejected, combination, forge, genuine};
use wedcheck::Rule::*;
use wedcheck::certificate::Splitting;

/// Here E = Q(ζ3), and w = ζ.
fn of_s3(name: &'static str, change: impl FnOnce(&mut Splitting)) -> Draft {
    forge(name, "S3").splitting(2, change)
}

pub fn forgeries() -> Vec<Forgery> {
    let (one, zero) = (combination(&[(0, 1)], 1), combination(&[], 1));
    let q8 = GroupRing::of("Q8");
    let one_row = plain(&q8.idempotent(4), &[&q8.one()], &[&q8.one()]);
    let trivial = genuine("A4").components[2].pair.clone().unwrap().splitting;
    vec![
        forge("no-matrix-units", "Q8")
            .pair(4, |pair| pair.splitting = trivial.clone())
            .breaks(SplittingShape, "no matrix units"),
        forge("quaternions-with-one-row", "Q8")
            .component(4, |c| c.matrix_units = Some(one_row))
            .pair(4, |pair| pair.splitting = trivial)
            .breaks(SplittingShape, "not 2 rows over K"),
        forge("inner-is-not-the-kernel", "S3").matrix_units(2, |m| m.inner = vec![0]).breaks(SplittingShape, "over K"),
        forge("outer-is-not-the-kernel", "S3").matrix_units(2, |m| m.outer = vec![0]).breaks(SplittingShape, "over K"),
        of_s3("sigma-missing", |s| s.exponents.truncate(1)).breaks(SplittingShape, "not 2 σ and α"),
        of_s3("alpha-too-many", |s| s.alphas.push(one.clone())).breaks(SplittingShape, "not 2 σ and α"),
        of_s3("sigma-twice", |s| s.exponents[1] = 1).breaks(SplittingShape, "ascending units"),
        of_s3("exponent-not-prime-to-m", |s| s.exponents[1] = 3).breaks(SplittingShape, "ascending units"),
        of_s3("exponent-past-m", |s| s.exponents[1] = 5).breaks(SplittingShape, "ascending units"),
        forge("identity-not-first", "D10")
            .splitting(2, |s| s.exponents[0] = 2)
            .breaks(SplittingShape, "ascending units"),
        forge("wrong-automorphism", "D10").splitting(2, |s| s.exponents[1] = 2).breaks(SplittingAction, "h^2"),
        forge("action-in-the-other-direction", "SmallGroup(21,1)")
            .matrix_units(2, |m| [&mut m.left, &mut m.right].into_iter().for_each(|rows| rows.swap(1, 2)))
            .breaks(SplittingAction, "h^2"),
        forge("z-with-square-4", "S3")
            .without_units()
            .matrix_units(2, |m| (m.left[1], m.right[1]) = (combination(&[(2, 1)], 2), combination(&[(2, 2)], 1)))
            .breaks(TrivialTwisting, "does not permute"),
        of_s3("dual-is-0", |s| s.dual = zero.clone()).breaks(NormalElement, "ζ^1"),
        of_s3("rational-w", |s| {
            (s.normal, s.dual, s.alphas) = (one.clone(), combination(&[(0, 1)], 2), vec![one.clone(); 2]);
        })
        .breaks(NormalElement, "ζ^2"),
        of_s3("first-equation", |s| s.alphas = vec![one.clone(), zero.clone()]).breaks(AlphaSystem, "ζ^1"),
        of_s3("second-equation", |s| s.alphas = vec![one.clone(); 2]).breaks(AlphaSystem, "ζ^2"),
        // The conjugates of w, w* and the α solve every equation, but give the other diagonal idempotent.
        of_s3("another-normal-element", |s| {
            let elements = [&mut s.normal, &mut s.dual].into_iter().chain(&mut s.alphas);
            elements.flat_map(|a| &mut a.terms).for_each(|term| term.0 *= 2);
        })
        .breaks(PaperIdempotents, "f is not"),
        // The sum of the rotations is 0 in the component, so the matrix units stay the same.
        forge("y-is-no-x", "S3")
            .matrix_units(2, |m| m.left[1] = combination(&[(0, 1), (1, 1), (2, 1), (3, 1)], 1))
            .breaks(PaperIdempotents, "the y of ζ ↦ ζ^2"),
        forge("another-transversal", "A4")
            .matrix_units(2, |m| m.transversal.swap(1, 2))
            .breaks(PaperIdempotents, "transversal"),
    ]
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}
