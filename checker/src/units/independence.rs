//! That the central units of a component are multiplicatively independent.

use crate::certificate::CentralUnits;
use crate::core::component::Simple;
use crate::core::element::Element;
use crate::core::integrality::verify_central;
use crate::core::residues::{is_prime, units};
use crate::error::{Error, require};
use crate::finite_field::{independent, inverse, power, residue};
use crate::limits::{MAX_WORDS, limit};
use num_bigint::BigInt;

use num_traits::One;
use std::collections::BTreeMap;

/// Returns the number of units.
pub fn verify(simple: &Simple, claim: &CentralUnits) -> Result<usize, Error> {
    let (group, n, q, ell) = (simple.group, simple.group.order, claim.modulus, claim.symbol_order);
    limit("as the prime q", q, u32::MAX as usize)?;
    limit("as the prime ℓ", ell, 1 << 20)?;
    group.meter.charge(&[ell + q.isqrt(), 32])?;
    // SymbolPrimes: q > n and ℓ are primes, and ℓ divides q - 1 but not 2n.
    require!(is_prime(q) && q > n, SymbolPrimes, "q = {q} is no prime above the order");
    let fits = is_prime(ell) && (q - 1).is_multiple_of(ell) && !(2 * n).is_multiple_of(ell);
    require!(fits, SymbolPrimes, "ℓ = {ell} is no prime that divides {q} - 1 and is prime to 2·{n}");
    let v = verify_residue_map(simple, claim)?;

    let root = (2..q).map(|a| power(a, (q - 1) / ell, q)).find(|&root| root != 1).expect("ℓ divides q - 1");
    let logarithm: BTreeMap<usize, usize> =
        std::iter::successors(Some(1), |x| Some(x * root % q)).zip(0..ell).collect();
    let (automorphisms, automorphism_of) = galois_group(simple);
    let count: usize = claim.orbits.iter().map(|orbit| orbit.conjugates.len()).sum();
    limit("machine words in one matrix", count * automorphisms.len(), MAX_WORDS)?;
    group.meter.charge(&[count, count, automorphisms.len()])?;

    // Independence: the ℓ-th power residue symbols of the bases form independent rows.
    let mut rows = Vec::new();
    for orbit in &claim.orbits {
        let eta = verify_central(simple, orbit)?;
        group.charge(automorphisms.len(), simple.classes.blocks.len() * (eta.words() + 64))?;
        let symbol = |&s: &usize| logarithm[&power(eigenvalue(&eta, s, &v, q), (q - 1) / ell, q)];
        let symbols: Vec<usize> = automorphisms.iter().map(symbol).collect();
        require!(!orbit.conjugates.is_empty(), Independence, "an orbit has no unit");
        for &s in &orbit.conjugates {
            rows.push(automorphisms.iter().map(|t| symbols[automorphism_of[s * t % automorphism_of.len()]]).collect());
        }
    }
    require!(count > 0 && independent(rows, ell), Independence, "the symbols of {count} units do not have full rank");
    Ok(count)
}

/// ResidueMap: modulo q, v is an idempotent of dimension d² that lies under e. Returns v on each class.
fn verify_residue_map(simple: &Simple, claim: &CentralUnits) -> Result<Vec<usize>, Error> {
    let (classes, n, q) = (&simple.classes, simple.group.order, claim.modulus);
    let v = Element::read(classes, &claim.idempotent)?;
    let reduced = v.denominator.is_one() && v.terms.iter().all(|term| term.1 == residue(&term.1, q).into());
    require!(reduced, ResidueMap, "the coefficients of v are not residues modulo {q}");
    let is_v = |a: Element| -> Result<bool, Error> {
        Ok(a.plus(&BigInt::from(-1), &v)?.terms.iter().all(|term| residue(&term.1, q) == 0))
    };
    require!(is_v(v.times(&v)?)?, ResidueMap, "v² is not v modulo {q}");
    let e = Element::sample(classes, |g| simple.idempotent[g], n);
    require!(is_v(v.times(&e)?)?, ResidueMap, "v·e is not v modulo {q}");
    let (dimension, d) = (residue(&(v.numerator(0) * n), q), simple.claim.degree);
    require!(dimension == d * d, ResidueMap, "v has dimension {dimension}, not {d}²");
    Ok(classes.blocks.iter().map(|block| residue(v.numerator(block[0]), q)).collect())
}

/// The scalar by which g ↦ η(g^s) acts on v: the coefficient of their product at 1, over v(1).
fn eigenvalue(eta: &Element, s: usize, v: &[usize], q: usize) -> usize {
    let (classes, group) = (eta.partition, eta.partition.group);
    let mut sum = BigInt::ZERO;
    for (class, cosets) in classes.blocks.iter().enumerate() {
        sum += eta.numerator(group.power(group.inverse(cosets[0]), s)) * (v[class] * classes.size(class));
    }
    residue(&sum, q) * inverse(residue(&(&eta.denominator * v[0]), q), q) % q
}

/// A unit modulo n for each automorphism of the centre, and the position of that of each unit modulo the conductor.
fn galois_group(simple: &Simple) -> (Vec<usize>, Vec<usize>) {
    let (centre, c) = (&simple.claim.centre, simple.claim.centre.conductor);
    let (mut automorphisms, mut position) = (Vec::new(), vec![usize::MAX; c]);
    for s in units(simple.group.order) {
        if position[s % c] == usize::MAX {
            centre.fixed_by.iter().for_each(|t| position[s * t % c] = automorphisms.len());
            automorphisms.push(s);
        }
    }
    (automorphisms, position)
}
