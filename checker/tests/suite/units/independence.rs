//! Central units that are dependent, and witnesses that prove nothing.

use crate::core::integrality::unit_of_c5;
use crate::support::{Draft, Forgery, GroupRing, assert_rejected, combination, forge, integer};
use wedcheck::Rule::*;
use wedcheck::certificate::CentralUnits;

/// For C5, with q = 11: v is the mean of the (4g)^j, and 1/5 is 9.
fn modulo_11(symbol_order: usize) -> impl FnOnce(&mut CentralUnits) {
    let idempotent = combination(&[(0, 9), (1, 3), (2, 1), (3, 4), (4, 5)], 1);
    move |central| (central.modulus, central.symbol_order, central.idempotent) = (11, symbol_order, idempotent)
}

fn with_primes(name: &'static str, q: usize, ell: usize) -> Draft {
    forge(name, "C7").central(1, |central| (central.modulus, central.symbol_order) = (q, ell))
}

/// For C5, with q = 5051: 1/5 is 4041.
fn with_v(name: &'static str, coefficients: &[i128]) -> Draft {
    let terms: Vec<_> = coefficients.iter().copied().enumerate().collect();
    forge(name, "C5").central(1, |central| central.idempotent = combination(&terms, 1))
}

/// For C7, whose rank is 2.
fn with_conjugates(name: &'static str, conjugates: &[usize]) -> Draft {
    forge(name, "C7").central(1, |central| central.orbits[0].conjugates = conjugates.to_vec())
}

pub fn forgeries() -> Vec<Forgery> {
    let c5 = GroupRing::of("C5");
    let e = c5.idempotent(1);
    let (minus_one, zeta, zeta_inverse) = (e.clone() * -1, c5.element(1) * &e, c5.element(4) * &e);
    let c7 = GroupRing::of("C7");
    let squared = |a| (c7.read(&a) * &c7.read(&a)).spelled();
    vec![
        with_primes("composite-q", 7 * 29, 101).breaks(SymbolPrimes, "q = 203"),
        with_primes("q-the-square-of-a-prime", 29 * 29, 5).breaks(SymbolPrimes, "q = 841"),
        with_primes("q-equal-to-the-order", 7, 3).breaks(SymbolPrimes, "q = 7"),
        with_primes("q-is-0", 0, 3).breaks(SymbolPrimes, "q = 0"),
        with_primes("composite-ell", 4243, 3 * 101).breaks(SymbolPrimes, "ℓ = 303"),
        with_primes("ell-is-1", 4243, 1).breaks(SymbolPrimes, "ℓ = 1"),
        with_primes("ell-not-dividing-q-minus-1", 4243, 103).breaks(SymbolPrimes, "ℓ = 103"),
        unit_of_c5("minus-1-by-a-quadratic-symbol", &minus_one, &minus_one, 2)
            .central(1, modulo_11(2))
            .breaks(SymbolPrimes, "ℓ = 2"),
        unit_of_c5("zeta5-by-a-quintic-symbol", &zeta, &zeta_inverse, 1)
            .central(1, modulo_11(5))
            .breaks(SymbolPrimes, "ℓ = 5"),
        with_v("coefficient-past-q", &[4041, 989 + 5051, 1237, 204, 3631]).breaks(ResidueMap, "not residues"),
        with_v("negative-coefficient", &[4041, 989 - 5051, 1237, 204, 3631]).breaks(ResidueMap, "not residues"),
        forge("denominator", "C5")
            .central(1, |central| central.idempotent.denominator = integer(5052))
            .breaks(ResidueMap, "not residues"),
        with_v("no-idempotent", &[4041, 1237, 989, 204, 3631]).breaks(ResidueMap, "v² is not v"),
        with_v("idempotent-of-another-component", &[4041; 5]).breaks(ResidueMap, "v·e is not v"),
        with_v("all-of-e", &[1011, 1010, 1010, 1010, 1010]).breaks(ResidueMap, "dimension 4"),
        with_v("zero", &[]).breaks(ResidueMap, "dimension 0"),
        forge("no-orbit", "C5")
            .units(|units| units.finite_index = false)
            .central(1, |central| central.orbits.clear())
            .breaks(Independence, "of 0 units"),
        forge("orbit-without-a-unit", "C5")
            .central(1, |central| central.orbits.push(central.orbits[0].clone()))
            .central(1, |central| central.orbits[1].conjugates.clear())
            .breaks(Independence, "no unit"),
        with_conjugates("s-is-0", &[1, 0]).breaks(UnitConjugates, "0 is no unit"),
        with_conjugates("s-past-the-order", &[1, 11]).breaks(UnitConjugates, "11 is no unit"),
        forge("s-prime-to-the-conductor-only", "Q8xC7")
            .central(4, |central| central.orbits[0].conjugates = vec![1, 4])
            .breaks(UnitConjugates, "4 is no unit"),
        with_conjugates("one-unit-twice", &[1, 1]).breaks(Independence, "full rank"),
        with_conjugates("real-unit-and-its-complex-conjugate", &[1, 6]).breaks(Independence, "full rank"),
        with_conjugates("conjugates-with-product-1", &[1, 2, 4])
            .units(|units| units.finite_index = false)
            .breaks(Independence, "full rank"),
        with_conjugates("unit-and-its-square", &[1])
            .central(1, |central| {
                let mut square = central.orbits[0].clone();
                (square.base, square.inverse) = (squared(square.base), squared(square.inverse));
                central.orbits.push(square);
            })
            .breaks(Independence, "full rank"),
        unit_of_c5("minus-1", &minus_one, &minus_one, 2).breaks(Independence, "full rank"),
        unit_of_c5("zeta5", &zeta, &zeta_inverse, 1).breaks(Independence, "full rank"),
        unit_of_c5("one", &e, &e, 1).breaks(Independence, "full rank"),
    ]
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}
