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
