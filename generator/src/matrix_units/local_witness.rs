//! A witness that the local index at p is no smaller than it is, at one prime ℓ of that index.
//!
//! A splitting field that is inert at p gives x, the Skolem-Noether theorem gives u, and u is then ramified.

use super::embedding::Embedding;
use super::simple::Simple;
use crate::arithmetic::Int;
use crate::arithmetic::abelian_field::{AbelianField, INFINITY};
use crate::arithmetic::cyclotomic::Cyclotomic;
use crate::arithmetic::fractions::{lcm, to_integer};
use crate::arithmetic::random::Random;
use crate::arithmetic::residues::{self, divisors, gcd, part, primes_of};
use crate::budget::{Budget, Setback};
use crate::components::brauer_witt::Source;
use crate::group::RingElement;
use crate::splitting::fields::splitting_fields;
use wedcheck::certificate::LocalWitness;

const TASK: &str = "the search for a local witness";

pub fn local_witness(simple: &Simple, source: &Source, ell: usize, budget: &Budget) -> Result<LocalWitness, Setback> {
    let (centre, order) = (&simple.chi.field, part(source.local_indices.schur_index(), ell));
    let inert_prime = |field: &AbelianField| {
        let places = source.local_indices.0.iter().filter(|place| place.0 != INFINITY && place.1.is_multiple_of(order));
        places
            .map(|place| place.0)
            .find(|&p| !(field.ramification_index(p) / centre.ramification_index(p)).is_multiple_of(ell))
    };
    let embedding =
        Embedding::find(simple, source, splitting_fields(source).filter(|field| inert_prime(field).is_some()), budget)?;
    let (field, level) = (&embedding.field, embedding.field.level);
    let p = inert_prime(field).expect("the fields were chosen so");

    let has_order = |s: usize| {
        field.is_fixed_by(residues::power(s, order, level))
            && !field.is_fixed_by(residues::power(s, order / ell, level))
    };
    let sigma =
        field.automorphisms().into_iter().find(|&s| centre.is_fixed_by(s) && has_order(s)).expect("it is cyclic at ℓ");
    let (theta, inert_polynomial) = inert_integer(field, p, ell, residues::power(sigma, order / ell, level))?;
    let conjugates = (0..order).map(|i| theta.at_level(level).galois(residues::power(sigma, i, level)));
    let xs = conjugates.map(|theta| embedding.image(&theta, budget)).collect::<Result<Vec<_>, _>>()?;
    let (u, ramified_polynomial) =
        ramified_element(simple, &embedding, &xs, p, part(centre.ramification_index(p), ell) * order, budget)?;
    Ok(LocalWitness {
        prime: p,
        idempotent: embedding.f.element.to_combination(),
        subgroup: embedding.f.subgroup.generators,
        inert: xs.iter().map(RingElement::to_combination).collect(),
        inert_polynomial: inert_polynomial.iter().map(to_integer).collect(),
        ramified: u.to_combination(),
        ramified_polynomial: ramified_polynomial.iter().map(to_integer).collect(),
    })
}

/// An integer of a small subfield whose residues, at every prime over p, are moved by τ; and its polynomial.
fn inert_integer(field: &AbelianField, p: usize, ell: usize, tau: usize) -> Result<(Cyclotomic, Vec<Int>), Setback> {
    // The part of ℓ-power degree of the intersection with a cyclotomic field in which p is unramified.
    let subfield = |level: usize| {
        let units = residues::units(level);
        let prime_to_ell = units.iter().map(|&s| residues::power(s, part(units.len(), ell), level));
        let fixing = field.fixed_by.iter().map(|s| s % level).chain(prime_to_ell);
        AbelianField::new(level, fixing.fold(vec![1 % level], |group, s| residues::join(&group, s, level)))
    };
    let is_full = |subfield: &AbelianField| subfield.residue_degree(p) == part(field.residue_degree(p), ell);
    let subfields = divisors(field.level / part(field.level, p)).map(subfield).filter(is_full);
    let subfield = subfields.min_by_key(AbelianField::degree).expect("the inertia field has the whole residue degree");
    let (level, automorphisms, mut random) = (subfield.level, subfield.automorphisms(), Random::default());
    for attempt in 0..2000 {
        let roots = (0..=attempt.min(8)).map(|_| (if attempt == 0 { 1 } else { random.below(level) }, 1));
        let theta = Cyclotomic::from_terms(level, roots).trace_over(&subfield.fixed_by);
        let norm = (&theta - &theta.galois(tau)).norm_over(&automorphisms);
        if norm.as_rational().is_some_and(|norm| !(norm.0 % Int::from(p)).is_zero()) {
            let polynomial =
                rational_multiple(&[theta.scaled(&Int::NEG_ONE, &Int::ONE), Cyclotomic::one(level)], &automorphisms);
            return Ok((theta, polynomial));
        }
    }
    Err(Setback::NotFound(TASK))
}

/// A u with u·x_0 = x_1·u whose eigenvalues have valuations with this denominator, and its polynomial.
fn ramified_element(
    simple: &Simple,
    embedding: &Embedding,
    xs: &[RingElement],
    p: usize,
    denominator: usize,
    budget: &Budget,
) -> Result<(RingElement, Vec<Int>), Setback> {
    let (group, f, mut random) = (&simple.ring.group, &embedding.f.element, Random::default());
    let (primes, automorphisms) = (primes_of(group.order), simple.chi.field.automorphisms());
    let mut best: Option<(RingElement, Vec<Int>)> = None;
    for attempt in 0..200 {
        // Elements of prime-power order tend to stay in a small subalgebra, where the polynomial is short.
        let exponent = if attempt < 100 { group.order / part(group.order, random.pick(&primes)) } else { 1 };
        let mut u = f
            .times(&RingElement::mean(&f.partition, group.power(random.below(group.order), exponent)), budget)?
            .times(f, budget)?;
        // Right multiplication by x_0 has the eigenvalues x_i, on the left. This keeps the part for x_1.
        for x in xs[..1].iter().chain(&xs[2..]) {
            u = u.times(&xs[0], budget)?.plus(-1, &x.times(&u, budget)?);
        }
        let mut reduced = simple.reduced_polynomial(&u, embedding.rank, budget)?.1;
        reduced.reverse();
        if !reduced[0].is_zero() {
            budget.spend(TASK, &[(automorphisms.len() * reduced.len() * simple.chi.field.level).pow(2)])?;
            let polynomial = rational_multiple(&reduced, &automorphisms);
            if has_slopes_over(&polynomial, p, denominator)
                && best.as_ref().is_none_or(|best| polynomial.len() < best.1.len())
            {
                best = Some((u, polynomial));
            }
        }
        if let Some(best) = best.take_if(|best| best.1.len() <= 9 + attempt * attempt / 2) {
            budget.spend(TASK, &[best.1.len(), best.0.product_steps(&best.0), best.1.len().div_ceil(8)])?;
            return Ok(best);
        }
    }
    Err(Setback::NotFound(TASK))
}

/// The product of the distinct conjugates of a polynomial, without its denominator.
fn rational_multiple(polynomial: &[Cyclotomic], automorphisms: &[usize]) -> Vec<Int> {
    let level = polynomial[0].level();
    let (mut conjugates, mut product) = (Vec::new(), vec![Cyclotomic::one(level)]);
    for &s in automorphisms {
        let conjugate: Vec<Cyclotomic> = polynomial.iter().map(|c| c.galois(s)).collect();
        if !conjugates.contains(&conjugate) {
            let mut next = vec![Cyclotomic::zero(level); product.len() + conjugate.len() - 1];
            for (i, a) in product.iter().enumerate() {
                next[i..].iter_mut().zip(&conjugate).for_each(|(sum, b)| *sum = &*sum + &(a * b));
            }
            product = next;
            conjugates.push(conjugate);
        }
    }
    let rational: Vec<(&Int, &Int)> = product.iter().map(|c| c.as_rational().expect("it is a norm")).collect();
    let denominator = rational.iter().fold(Int::ONE, |common, c| lcm(&common, c.1));
    rational.iter().map(|c| c.0 * (&denominator / c.1)).collect()
}

/// Whether every slope of the p-adic Newton polygon has a multiple of this denominator.
fn has_slopes_over(polynomial: &[Int], p: usize, denominator: usize) -> bool {
    let mut hull: Vec<(i64, i64)> = Vec::new();
    for (i, c) in polynomial.iter().enumerate().filter(|term| !term.1.is_zero()) {
        let valuation = std::iter::successors(Some(c.clone()), |c| Some(c / p))
            .take_while(|c| (c % Int::from(p)).is_zero())
            .count();
        let point = (i as i64, valuation as i64);
        while matches!(hull[..], [.., a, b] if (b.1 - a.1) * (point.0 - a.0) >= (point.1 - a.1) * (b.0 - a.0)) {
            hull.pop();
        }
        hull.push(point);
    }
    hull.windows(2).all(|edge| {
        let (run, rise) = (edge[1].0 - edge[0].0, edge[1].1 - edge[0].1);
        ((run / gcd(run, rise)) as usize).is_multiple_of(denominator)
    })
}
