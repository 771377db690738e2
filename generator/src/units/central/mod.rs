//! Central units of full rank, from the circular units of the centre of each component.

mod centre;
mod checking;
mod circular;
mod exponent;
mod independence;
mod unit;

use crate::arithmetic::fractions::to_integer;
use crate::arithmetic::residues::{inverse, lift_unit};
use crate::budget::{Budget, Setback};
use crate::characters::{Character, CharacterRing};
use crate::group::Subgroup;
use centre::Centre;
use checking::Checking;
use independence::Orbit;
use wedcheck::certificate::{CentralUnits, UnitOrbit};

const TASK: &str = "finding central units";

/// Independent central units of ZG that are 1 outside the component of χ. `None` if their rank is 0.
pub fn central_units(
    ring: &CharacterRing,
    chi: &Character,
    kernel: &Subgroup,
    budget: &Budget,
) -> Result<Option<CentralUnits>, Setback> {
    // By Dirichlet's theorem, the units of an abelian field have the rank of those of its real subfield.
    let rank = chi.field.degree() / if chi.field.is_real() { 1 } else { 2 } - 1;
    if rank == 0 {
        return Ok(None);
    }
    let mut checking = Checking::begin(ring, chi, kernel, rank, budget)?;
    let centre = Centre::new(ring, chi, kernel, budget)?;
    let (symbols, chosen) = independence::choose(&chi.field, ring.group.order, budget)?;

    let mut orbits = Vec::new();
    for Orbit { circular, conjugates } in chosen {
        let (base, exponent) = exponent::into_group_ring(circular.unit(budget)?, &circular.field, &centre, budget)?;
        let elements = [&base.value, &base.inverse].map(|number| centre.element(number));
        checking.add_orbit(&centre, &elements, &exponent, budget)?;
        // Reading the coefficients at g^s applies the inverse of ζ ↦ ζ^s.
        let level = circular.field.level;
        let conjugates = conjugates.iter().map(|&s| lift_unit(inverse(s, level), level, ring.group.order)).collect();
        let [base, inverse] = elements.map(|element| element.to_combination());
        orbits.push(UnitOrbit { base, inverse, exponent: to_integer(&exponent), conjugates });
    }
    let idempotent = centre.idempotent_modulo(symbols.field);
    checking.finish(&centre, &idempotent, budget)?;
    let (modulus, symbol_order) = (symbols.field.p, symbols.order);
    Ok(Some(CentralUnits { orbits, modulus, symbol_order, idempotent: idempotent.to_combination() }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::components::GroupAlgebra;
    use crate::input::GroupInput;
    use crate::{Certified, certify};
    use wedcheck::certificate::Integer;

    fn read(name: &str) -> GroupInput {
        GroupInput::parse(name, &Default::default()).unwrap()
    }

    fn verified(name: &str) -> Certified {
        certify(&read(name), &Default::default()).unwrap()
    }

    #[test]
    fn the_rank_is_full() {
        for (name, rank) in [("C6", 0), ("C16", 4), ("C21", 7), ("C46", 20), ("C60", 19), ("D58", 13), ("A5", 1)] {
            let units = verified(name).verdict.units.unwrap();
            assert_eq!((units.central_rank, units.needed_rank), (rank, rank), "{name}");
        }
    }

    #[test]
    fn the_unit_of_c5_has_three_terms() {
        let units = verified("C5").certificate.units.unwrap();
        let [orbit] = units.components[1].central.as_ref().unwrap().orbits.as_slice() else { panic!("not one orbit") };
        assert_eq!((&orbit.exponent, &orbit.base.denominator), (&Integer(1.into()), &Integer(5.into())));
        // 1 - e has the coefficient 1/5 everywhere.
        let coefficient = |term: &(usize, Integer)| (i64::try_from(&term.1.0).unwrap() + 1) / 5;
        assert_eq!(orbit.base.terms.iter().map(coefficient).collect::<Vec<_>>(), [-1, 0, 1, 1, 0]);
    }

    #[test]
    fn a_field_of_large_degree_is_refused_before_any_work() {
        let algebra = GroupAlgebra::new(&read("C5003").columns).unwrap();
        let (ring, chi) = (&algebra.ring, &algebra.components[1].character);
        let attempt = |steps| central_units(ring, chi, &ring.kernel(chi), &Budget::new(steps));
        assert_eq!(attempt(1 << 30), Err(Setback::OverBudget(TASK)));
        assert!(matches!(attempt(u64::MAX), Err(Setback::NotFound(task)) if task.contains("limits")));
    }
}
