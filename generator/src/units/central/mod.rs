//! Central units of full rank.

use crate::budget::{Budget, Setback};
use crate::characters::{Character, CharacterRing};
use crate::group::Subgroup;
use wedcheck::certificate::CentralUnits;

/// Independent central units of ZG that are 1 outside the component of χ. `None` if their rank is 0.
pub fn central_units(
    _ring: &CharacterRing,
    chi: &Character,
    _kernel: &Subgroup,
    _budget: &Budget,
) -> Result<Option<CentralUnits>, Setback> {
    match chi.field.degree() / if chi.field.is_real() { 1 } else { 2 } {
        1 => Ok(None),
        _ => Err(Setback::NotFound("finding central units")),
    }
}
