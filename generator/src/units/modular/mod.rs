//! Units whose images in a component M2(Q) have finite index in SL2(Z).

use crate::budget::{Budget, Setback};
use crate::characters::{Character, CharacterRing};
use wedcheck::certificate::ModularUnits;

/// The component of χ must be M2(Q), at this position of the certificate.
pub fn modular_units(
    _ring: &CharacterRing,
    _chi: &Character,
    _position: usize,
    _budget: &Budget,
) -> Result<ModularUnits, Setback> {
    Err(Setback::NotFound("finding units of finite index in SL2(Z)"))
}
