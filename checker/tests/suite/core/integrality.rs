//! Units that do not lie in ZG.

use crate::support::{Draft, Element, Forgery, GroupRing, assert_rejected, combination, forge, integer};
use wedcheck::Rule::*;

/// In place of the central unit of Q(ζ5) in QC5.
pub fn unit_of_c5(name: &'static str, base: &Element, inverse: &Element, exponent: i128) -> Draft {
    forge(name, "C5").central(1, |central| {
        let orbit = &mut central.orbits[0];
        (orbit.base, orbit.inverse, orbit.exponent) = (base.spelled(), inverse.spelled(), integer(exponent));
    })
}

/// The matrix units of S3 with its second y multiplied, and its second x divided, by a fraction. The least c is 3.
fn rescaled(name: &'static str, numerator: i128, denominator: i128) -> Draft {
    forge(name, "S3").pair(2, |pair| pair.splitting = None).matrix_units(2, |m| {
        m.left[1] = combination(&[(2, numerator)], denominator);
        m.right[1] = combination(&[(2, denominator)], numerator);
    })
}

/// K = L has order 2 and inverts the element 3, so the mean y of K·3·K acts on f = K̂e as -1/2. With x = -2K̂ the
/// least c is 12. If y were passed over like the mean of a single coset, 6 would seem to serve.
fn with_a_mean_of_two_cosets(name: &'static str) -> Draft {
    let (group, ring) = ("SmallGroup(48,15)", GroupRing::of("SmallGroup(48,15)"));
    let mut f = (ring.sum(&[0, 1]) / 2 * &ring.idempotent(9)).spelled();
    f.terms.retain(|&(g, _)| [g, ring.product(1, g)].iter().all(|&h| g <= h.min(ring.product(h, 1))));
    let draft = forge(name, group).component(9, |c| c.schur_index = None).matrix_units(9, |m| {
        (m.inner, m.outer, m.idempotent, m.transversal) = (vec![1], vec![1], f, vec![0, 17]);
        (m.left, m.right) = (vec![combination(&[(3, 1)], 4)], vec![combination(&[(0, -1)], 1)]);
    });
    draft.elementary(9, |v| (v.scale, v.basis) = (integer(6), vec![combination(&[(0, 1)], 2); 4]))
}

fn elementary_forgeries() -> Vec<Forgery> {
    let with_scale = |name, c| forge(name, "S3").elementary(2, |v| v.scale = integer(c));
    vec![
        forge("beta-outside-the-corner", "S3")
            .elementary(2, |v| v.basis[0] = combination(&[(2, 1)], 1))
            .breaks(BasisCommutes, "element 0"),
        forge("last-beta-outside-the-corner", "D10")
            .elementary(2, |v| v.basis[1] = combination(&[(1, 1)], 1))
            .breaks(BasisCommutes, "element 1"),
        with_scale("c-is-0", 0).breaks(Scale, "the least that serves is 3"),
        with_scale("c-too-small", 1).breaks(Scale, "leaves the denominator 3"),
        with_scale("c-not-least", 6).breaks(Scale, "the least that serves is 3"),
        with_scale("c-negative", -3).breaks(Scale, "the least that serves is 3"),
        forge("denominator-in-the-last-beta", "D10")
            .elementary(2, |v| v.basis[1].denominator = integer(7))
            .breaks(Scale, "leaves the denominator 35"),
        with_a_mean_of_two_cosets("denominator-in-a-double-coset").breaks(Scale, "leaves the denominator 12"),
        rescaled("denominator-in-a-y", 1, 5).breaks(Scale, "leaves the denominator 15"),
        rescaled("denominator-in-an-x", 5, 1).breaks(Scale, "leaves the denominator 15"),
    ]
}

fn central_forgeries() -> Vec<Forgery> {
    let c5 = GroupRing::of("C5");
    let (e, trivial) = (c5.idempotent(1), c5.idempotent(0));
    // 1 + ζ is a unit of Z[ζ], and its powers are in ZG when they are 1 modulo 1 - ζ: every fourth.
    let (eta, inverse) = (c5.sum(&[0, 1]) * &e, c5.sum(&[0, 2, 4]) * &e);
    let (prime, over_prime) = (c5.one() - c5.element(1), c5.sum(&[1, 2, 2, 3, 3, 3, 4, 4, 4, 4]) * &e / -5);
    let with_exponent = |name, k| forge(name, "C5").central(1, |central| central.orbits[0].exponent = integer(k));
    let thirds = |numerators: [i128; 9]| combination(&numerators.into_iter().enumerate().collect::<Vec<_>>(), 3);
    vec![
        unit_of_c5("base-beyond-the-component", &(eta.clone() + trivial.clone() * 5), &inverse, 4)
            .breaks(UnitInverse, "not in QGe"),
        unit_of_c5("inverse-beyond-the-component", &eta, &(inverse.clone() + trivial * 5), 4)
            .breaks(UnitInverse, "not in QGe"),
        unit_of_c5("six-as-a-unit", &(e.clone() * 6), &e, 1).breaks(UnitInverse, "is not e"),
        with_exponent("exponent-0", 0).breaks(UnitExponent, "not positive"),
        with_exponent("negative-exponent", -1).breaks(UnitExponent, "not positive"),
        unit_of_c5("unit-of-the-maximal-order", &eta, &inverse, 1).breaks(UnitExponent, "denominator 5"),
        unit_of_c5("exponent-too-small", &eta, &inverse, 2).breaks(UnitExponent, "denominator 5"),
        unit_of_c5("exponent-one-too-large", &eta, &inverse, 5).breaks(UnitExponent, "denominator 5"),
        unit_of_c5("inverse-not-integral", &(e.clone() * 6), &(e.clone() / 6), 1).breaks(UnitExponent, "algebraic"),
        unit_of_c5("base-not-integral", &(e.clone() / 6), &(e.clone() * 6), 1).breaks(UnitExponent, "algebraic"),
        // 1/(1 - ζ) has the denominator 5, like an integer. Only its powers give it away.
        unit_of_c5("pole-at-5", &over_prime, &prime, 4).breaks(UnitExponent, "algebraic"),
        // Both seventh powers seem to be e if each step drops the integer parts of the coefficients.
        forge("exponent-that-passes-modulo-zg", "C9")
            .central(2, |central| {
                central.orbits[0].base = thirds([-6, 5, -4, 3, -1, -1, 3, -4, 5]);
                central.orbits[0].inverse = thirds([-4, -2, 1, 2, 1, 1, 2, 1, -2]);
                central.orbits[0].exponent = integer(7);
            })
            .breaks(UnitExponent, "denominator 3"),
    ]
}

pub fn forgeries() -> Vec<Forgery> {
    elementary_forgeries().into_iter().chain(central_forgeries()).collect()
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}

#[test]
fn the_scale_follows_the_denominators_of_y_and_x() {
    for (numerator, denominator) in [(1, 5), (5, 1)] {
        rescaled("c = 15", numerator, denominator).elementary(2, |v| v.scale = integer(15)).verified();
    }
}

#[test]
fn an_exponent_may_be_far_too_large_to_multiply_out() {
    let c5 = GroupRing::of("C5");
    let (eta, inverse) = (c5.sum(&[0, 1]) * &c5.idempotent(1), c5.sum(&[0, 2, 4]) * &c5.idempotent(1));
    for exponent in [4, 12, 4 * 3i128.pow(70)] {
        assert_eq!(unit_of_c5("1 + ζ", &eta, &inverse, exponent).verified().units.unwrap().central_rank, 1);
    }
}
