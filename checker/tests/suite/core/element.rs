//! Numbers that are no elements, in each field that holds one, and second spellings of an element of QG.

use crate::support::{Draft, Forgery, assert_rejected, combination, forge};
use wedcheck::Rule::*;

pub fn forgeries() -> Vec<Forgery> {
    let out_of_range = [
        forge("kernel", "S3").component(1, |c| c.kernel.push(6)),
        forge("term", "S3").component(2, |c| c.idempotent.terms[1].0 = 6),
        forge("inner", "S3").matrix_units(2, |m| m.inner.push(6)),
        forge("outer", "S3").matrix_units(2, |m| m.outer.push(6)),
        forge("transversal", "S3").matrix_units(2, |m| m.transversal[0] = 6),
        forge("pair-kernel", "S3").pair(2, |p| p.kernel.push(6)),
        forge("pair-generator", "S3").pair(2, |p| p.generator = 6),
        forge("chain-subgroup", "S3").pair(2, |p| p.chain[0].subgroup.push(6)),
        forge("chain-centralizer", "S3").pair(2, |p| p.chain[0].centralizer.push(6)),
        forge("chain-transversal", "A4").pair(2, |p| p.chain[0].transversal[2] = 12),
        forge("witness-subgroup", "SmallGroup(48,15)").witness(9, |w| w.subgroup.push(48)),
        forge("bicyclic-g", "S3").modular(|m| m.units[0].bicyclic = Some((6, 2))),
        forge("bicyclic-h", "S3").modular(|m| m.units[0].bicyclic = Some((1, 6))),
    ];
    let mut forgeries = vec![
        respelled("descending-indices", &[(1, -1), (0, 2)], 3).breaks(CanonicalForm, "ascend"),
        respelled("repeated-index", &[(0, 2), (1, -1), (1, -1)], 3).breaks(CanonicalForm, "ascend"),
        respelled("numerator-0", &[(0, 2), (1, -1), (2, 0)], 3).breaks(CanonicalForm, "numerator 0"),
        respelled("common-factor", &[(0, 4), (1, -2)], 6).breaks(CanonicalForm, "denominator"),
        respelled("negative-denominator", &[(0, -2), (1, 1)], -3).breaks(CanonicalForm, "denominator"),
        respelled("denominator-0", &[(0, 2), (1, -1)], 0).breaks(CanonicalForm, "denominator"),
        respelled("block-by-another-element", &[(0, 2), (3, -1)], 3).breaks(CanonicalForm, "least of its block"),
        forge("zero-over-two", "D8")
            .splitting(4, |s| s.alphas[0] = combination(&[], 2))
            .breaks(CanonicalForm, "denominator"),
        forge("power-of-h-equal-to-m", "A4")
            .splitting(2, |s| s.alphas[0] = combination(&[(2, 1)], 1))
            .breaks(CanonicalForm, "not below 2"),
    ];
    forgeries.extend(out_of_range.map(|draft| draft.breaks(ElementRange, "no element")));
    forgeries
}

/// Another spelling of the idempotent of M2(Q) in QS3, which is (0, 2), (1, -1) over 3.
fn respelled(name: &'static str, terms: &[(usize, i128)], denominator: i128) -> Draft {
    forge(name, "S3").component(2, |c| c.idempotent = combination(terms, denominator))
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}
