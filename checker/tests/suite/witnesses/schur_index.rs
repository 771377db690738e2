//! False Schur indices. Most forgeries claim index 2 at the prime 2 for a component that is split.

use crate::support::{Draft, Element, Forgery, GroupRing, assert_rejected, forge, genuine, polynomial};
use wedcheck::Rule::*;
use wedcheck::certificate::{LocalWitness, SchurIndex};

/// X² + X + 1, which is irreducible modulo 2.
const CUBE_ROOT: &[i128] = &[1, 1, 1];

/// At the prime 2, from f, the x_i with P, and u with Q.
fn witness(f: &Element, (xs, p): (&[&Element], &[i128]), (u, q): (&Element, &[i128])) -> LocalWitness {
    LocalWitness {
        prime: 2,
        subgroup: vec![],
        idempotent: f.spelled(),
        inert: xs.iter().map(|x| x.spelled()).collect(),
        inert_polynomial: polynomial(p),
        ramified: u.spelled(),
        ramified_polynomial: polynomial(q),
    }
}

/// The true witness for H(Q) at 2, on the first quaternion subgroup: x = (i + j + k - 1)/2 and u = i - j, times f.
fn hurwitz(ring: &GroupRing, f: &Element) -> LocalWitness {
    let square = |g| ring.product(g, g);
    let mut pairs = (0..ring.order()).flat_map(|i| (0..i).map(move |j| (i, j, ring.product(i, j))));
    let (i, j, k) =
        pairs.find(|&(i, j, k)| square(i) != 0 && square(j) == square(i) && square(k) == square(i)).unwrap();
    let x = (ring.sum(&[i, j, k]) - ring.one()) / 2 * f;
    let conjugate = f.clone() * -1 - x.clone();
    witness(f, (&[&x, &conjugate], CUBE_ROOT), (&((ring.element(i) - ring.element(j)) * f), &[2, 0, 1]))
}

/// The component as a division algebra of this index, with no matrix units to contradict it.
fn division_algebra(name: &'static str, group: &str, i: usize, value: usize, witnesses: &[LocalWitness]) -> Draft {
    let claim = SchurIndex { value, witnesses: witnesses.to_vec() };
    forge(name, group).idempotents_only().component(i, |c| c.schur_index = Some(claim))
}

fn bound_forgeries() -> Vec<Forgery> {
    let (q8_c7, index_3) = ("Q8xC7", "SmallGroup(63,1)");
    let m2 = |name, value| forge(name, "D8").schur_index(4, |index| index.value = value);
    vec![
        division_algebra("index-1-for-the-quaternions", "Q8", 4, 1, &[]).breaks(IndexUpperBound, "index 1 and 1 rows"),
        division_algebra("index-1-at-2", q8_c7, 9, 1, &[]).breaks(IndexUpperBound, "index 1 and 1 rows"),
        division_algebra("index-1-at-7", index_3, 4, 1, &[]).breaks(IndexUpperBound, "index 1 and 1 rows"),
        m2("index-2-beside-two-rows", 2).breaks(IndexUpperBound, "index 2 and 2 rows"),
        m2("index-0", 0).breaks(IndexUpperBound, "index 0"),
        m2("product-that-wraps-to-2", (1 << 63) + 1).breaks(IndexUpperBound, "2 rows"),
        division_algebra("index-2-for-m2-q-of-d8", "D8", 4, 2, &[]).breaks(IndexLowerBound, "only 1"),
        division_algebra("index-2-for-the-quaternions-over-q-zeta3", "Q8xC3", 9, 2, &[])
            .breaks(IndexLowerBound, "only 1"),
        division_algebra("true-index-without-its-witness", index_3, 4, 3, &[]).breaks(IndexLowerBound, "only 1"),
        division_algebra("index-4-for-m2-of-the-quaternions", "SmallGroup(32,50)", 16, 4, &[])
            .breaks(IndexLowerBound, "only 2"),
        forge("index-4-from-one-witness-twice", "SmallGroup(48,15)")
            .without_units()
            .component(9, |c| c.matrix_units = None)
            .schur_index(9, |index| (index.value, index.witnesses) = (4, vec![index.witnesses[0].clone(); 2]))
            .breaks(IndexLowerBound, "only 2"),
    ]
}

/// M2(Q) of D8, with the rotation r, and reflections s and t that anticommute in it.
fn forgeries_in_d8() -> Vec<Forgery> {
    let ring = GroupRing::of("D8");
    let e = &ring.idempotent(4);
    let [r, s, t] = [1, 2, 4].map(|g| ring.element(g) * e);
    let index_2 = |name, x, u| division_algebra(name, "D8", 4, 2, &[witness(e, x, u)]);

    let (gaussian, root_of_2) = ([&r, &(r.clone() * -1)], &(s.clone() + t.clone()));
    let diagonal = [&((e.clone() + s.clone()) / 2), &((e.clone() - s) / 2)];
    let antidiagonal = &((t * 3 + r.clone()) / 2);
    vec![
        index_2("prime-that-ramifies", (&gaussian, &[1, 0, 1]), (root_of_2, &[-2, 0, 1])).breaks(WitnessBound, "1·2"),
        index_2("prime-that-splits", (&diagonal, &[0, -1, 1]), (antidiagonal, &[-2, 0, 1])).breaks(WitnessBound, "1·2"),
        // (X² - X)(X² + X + 1).
        index_2("idle-inert-factor", (&diagonal, &[0, -1, 0, 0, 1]), (antidiagonal, &[-2, 0, 1]))
            .breaks(WitnessBound, "1·2"),
        index_2("x-is-no-root", (&gaussian, CUBE_ROOT), (root_of_2, &[-2, 0, 1])).breaks(WitnessPolynomials, "P is"),
    ]
}

/// M2(Q) of S3, with the cube root of unity ω and the reflection s.
fn forgeries_in_s3() -> Vec<Forgery> {
    let ring = GroupRing::of("S3");
    let e = &ring.idempotent(2);
    let [omega, conjugate, s] = [1, 3, 2].map(|g| ring.element(g) * e);
    let index_2 = |name, xs, u| division_algebra(name, "S3", 2, 2, &[witness(e, (xs, CUBE_ROOT), u)]);

    // This u has the square -2, but does not normalize Q(ω).
    let u = &(s.clone() + omega.clone() - conjugate.clone());
    let moved = &(u.clone() * &omega * u / -2);
    let (field, lone, no_field) = ([&omega, &conjugate], [&omega], [&omega, moved]);
    vec![
        index_2("no-x", &[], (u, &[2, 0, 1])).breaks(WitnessField, "no x"),
        index_2("conjugates-that-do-not-commute", &no_field, (u, &[2, 0, 1])).breaks(WitnessField, "x_1 does not"),
        index_2("u-that-does-not-normalize", &field, (u, &[2, 0, 1])).breaks(WitnessField, "take x_0"),
        index_2("cycle-that-does-not-close", &lone, (u, &[2, 0, 1])).breaks(WitnessField, "take x_0"),
        index_2("u-is-no-root", &field, (&s, &[-2, 0, 1])).breaks(WitnessPolynomials, "Q(u)"),
        index_2("u-is-0", &field, (&ring.sum(&[]), &[0, -2, 0, 1])).breaks(WitnessPolynomials, "Q ends"),
        index_2("valuation-0", &field, (&s, &[-1, 0, 1])).breaks(WitnessBound, "2·1"),
        index_2("valuation-not-prime-to-the-degree", &field, (&(s.clone() * 2), &[-4, 0, 1]))
            .breaks(WitnessBound, "2·1"),
        // (X² - 1)(X² - 2), and (X² - 4)(X² - 2): the slope that matters comes last, and first.
        index_2("idle-steep-slope", &field, (&s, &[2, 0, -3, 0, 1])).breaks(WitnessBound, "2·1"),
        index_2("idle-shallow-slope", &field, (&(s.clone() * 2), &[8, 0, -6, 0, 1])).breaks(WitnessBound, "2·1"),
    ]
}

/// The true witness of H(Q), changed or put where it proves nothing.
fn forgeries_from_hurwitz() -> Vec<Forgery> {
    let [q8, q8_c3, extraspecial] = ["Q8", "Q8xC3", "SmallGroup(32,49)"].map(GroupRing::of);
    let of_q8 = |name| division_algebra(name, "Q8", 4, 2, &[hurwitz(&q8, &q8.idempotent(4))]);
    let over_q_zeta3 = |name, i| division_algebra(name, "Q8xC3", 9, 2, &[hurwitz(&q8_c3, &q8_c3.idempotent(i))]);
    let in_m4 = hurwitz(&extraspecial, &extraspecial.idempotent(16));
    vec![
        over_q_zeta3("quaternions-over-q-zeta3", 9).breaks(WitnessBound, "2·2 divides 4"),
        division_algebra("quaternions-inside-m4-q", "SmallGroup(32,49)", 16, 4, &[in_m4])
            .breaks(WitnessBound, "2·2 divides 4"),
        over_q_zeta3("witness-of-another-component", 8).breaks(WitnessCorner, "not lie in QGe"),
        of_q8("prime-not-dividing-the-order").witness(4, |w| w.prime = 3).breaks(WitnessBound, "3 is no prime"),
        of_q8("prime-power").witness(4, |w| w.prime = 4).breaks(WitnessBound, "4 is no prime"),
        of_q8("prime-0").witness(4, |w| w.prime = 0).breaks(WitnessBound, "0 is no prime"),
        of_q8("prime-1").witness(4, |w| w.prime = 1).breaks(WitnessBound, "1 is no prime"),
        division_algebra("zero-corner", "D8", 4, 2, &[hurwitz(&q8, &q8.sum(&[]))]).breaks(WitnessCorner, "f is 0"),
        of_q8("half-of-e")
            .witness(4, |w| w.idempotent = (q8.idempotent(4) / 2).spelled())
            .breaks(WitnessCorner, "no idempotent"),
        of_q8("p-not-monic")
            .witness(4, |w| w.inert_polynomial = polynomial(&[2, 2, 2]))
            .breaks(WitnessPolynomials, "P is"),
        of_q8("p-empty").witness(4, |w| w.inert_polynomial.clear()).breaks(WitnessPolynomials, "P is"),
        of_q8("q-empty").witness(4, |w| w.ramified_polynomial.clear()).breaks(WitnessPolynomials, "Q ends"),
        of_q8("q-with-leading-0")
            .witness(4, |w| w.ramified_polynomial = polynomial(&[2, 0, 1, 0]))
            .breaks(WitnessPolynomials, "Q ends"),
    ]
}

/// A corner of rank 2 in a component of degree 4, and elements that leave it on one side.
fn forgeries_in_a_corner() -> Vec<Forgery> {
    let (group, ring) = ("SmallGroup(48,15)", GroupRing::of("SmallGroup(48,15)"));
    let f = ring.read(&genuine(group).components[9].matrix_units.as_ref().unwrap().idempotent);
    let (rest, g) = (ring.one() - f.clone(), ring.element(3));
    let (above, below) = (f.clone() * &g * &rest, rest * &g * &f);
    assert!(!above.is_zero() && !below.is_zero());
    [
        forge("u-above-the-corner", group).witness(9, |w| w.ramified = (ring.read(&w.ramified) + above).spelled()),
        forge("x-below-the-corner", group).witness(9, |w| w.inert[1] = (ring.read(&w.inert[1]) + below).spelled()),
    ]
    .map(|draft| draft.breaks(WitnessCorner, "not in fQGf"))
    .into()
}

pub fn forgeries() -> Vec<Forgery> {
    let families = [bound_forgeries, forgeries_in_d8, forgeries_in_s3, forgeries_from_hurwitz, forgeries_in_a_corner];
    families.iter().flat_map(|family| family()).collect()
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}

#[test]
fn the_witness_that_the_forgeries_start_from_is_true() {
    for (group, i) in [("Q8", 4), ("Q8xC3", 8), ("Q8xC7", 9)] {
        let ring = GroupRing::of(group);
        let verdict = division_algebra("Hurwitz", group, i, 2, &[hurwitz(&ring, &ring.idempotent(i))]).verified();
        assert_eq!(verdict.components[i].schur_index, Some(2));
    }
}
