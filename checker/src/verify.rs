//! The order in which the rules are applied, and the verdict that they lead to.

use crate::certificate::{Certificate, ComponentUnits, Units};
use crate::core::component::{Decomposition, Simple};
use crate::core::group::Group;
use crate::core::matrix_units::{Corner, DoubleCosets};
use crate::error::{Error, reject, require};
use crate::limits::{MAX_BINARY_BYTES, Meter, limit};
use crate::referee::OwnGroup;
use crate::units::{elementary, independence, modular};
use crate::verdict::{ComponentVerdict, UnitsVerdict, Verdict, Witnesses};
use crate::witnesses::{pair::Pair, schur_index, splitting};

/// Verifies every claim of a certificate.
pub fn verify(certificate: &Certificate) -> Result<Verdict, Error> {
    verify_against(certificate, None)
}

/// Verifies every claim of a certificate, and that its group is isomorphic to the referee's own.
pub fn verify_for_group(certificate: &Certificate, group: &OwnGroup) -> Result<Verdict, Error> {
    verify_against(certificate, Some(group))
}

fn verify_against(certificate: &Certificate, own_group: Option<&OwnGroup>) -> Result<Verdict, Error> {
    crate::encoding::known_version(certificate.version)?;
    let bytes = certificate.canonical_bytes().len();
    limit("bytes in the binary encoding", bytes, MAX_BINARY_BYTES)?;
    let group = Group::verify(certificate.order, &certificate.table, Meter::for_bytes(bytes))?;
    if let Some(own_group) = own_group {
        own_group.verify_isomorphic(&group)?;
    }

    // Every later rule may assume that its component is simple, so the decomposition comes first.
    let count = certificate.components.len();
    let mut decomposition = Decomposition::begin(&group, count)?;
    let mut centre_degrees = Vec::new();
    for (i, claim) in certificate.components.iter().enumerate() {
        centre_degrees.push(decomposition.add(claim).map_err(|error| error.in_component(i))?);
    }
    decomposition.finish()?;

    // UnitsShape: each component has its entry, and the modular units name a component.
    let units = certificate.units.as_ref();
    if let Some(Units { components, modular, .. }) = units {
        require!(components.len() == count, UnitsShape, "{} entries for {count} components", components.len());
        require!(
            modular.iter().all(|claim| claim.component < count),
            UnitsShape,
            "the modular units have no component"
        );
    }
    let mut components = Vec::new();
    for (i, (claim, centre_degree)) in certificate.components.iter().zip(centre_degrees).enumerate() {
        let simple = decomposition.simple(claim, centre_degree)?;
        components.push(verify_component(&simple, units, i).map_err(|error| error.in_component(i))?);
    }
    let units = units.map(|claim| verify_unit_group(claim, &components)).transpose()?;
    Ok(Verdict {
        digest: certificate.digest(),
        order: group.order,
        components,
        units,
        group_verified: own_group.is_some(),
    })
}

fn verify_component(simple: &Simple, units: Option<&Units>, position: usize) -> Result<ComponentVerdict, Error> {
    let (claim, degree) = (simple.claim, simple.claim.degree);
    let matrix_units = claim.matrix_units.as_ref();
    let cosets = matrix_units.map(|claim| DoubleCosets::new(simple.group, claim)).transpose()?;
    let corner = cosets.as_ref().zip(matrix_units).map(|(cosets, claim)| Corner::verify(simple, cosets, claim));
    let corner = corner.transpose()?;
    let matrix_size = corner.as_ref().map_or(1, |corner| corner.size);

    let mut witnesses = None;
    if let Some(claim) = &claim.pair {
        let pair = Pair::verify(simple, claim)?;
        if let Some(claim) = &claim.splitting {
            let Some(corner) = &corner else { reject!(SplittingShape, "there are no matrix units") };
            splitting::verify(&pair, corner, degree, claim)?;
        }
        // In degree 1, z_1, w and α_1 are all ε.
        witnesses = Some(if claim.splitting.is_some() || degree == 1 { Witnesses::Full } else { Witnesses::Pair });
    }

    if let Some(claim) = &claim.schur_index {
        schur_index::verify(simple, matrix_size, claim)?;
    }
    let schur_index = claim.schur_index.as_ref().map(|claim| claim.value);
    let quaternionic = schur_index::is_quaternionic(simple);

    let mut central_rank = 0;
    if let Some(units) = units {
        let ComponentUnits { elementary, central } = &units.components[position];
        if let Some(claim) = elementary {
            let Some(corner) = corner.filter(|corner| corner.size > 1) else {
                reject!(UnitsShape, "elementary units need two rows of matrix units")
            };
            elementary::verify(simple, &corner, claim)?;
        }
        if let Some(claim) = central {
            central_rank = independence::verify(simple, claim)?;
        }
        if let Some(claim) = units.modular.as_ref().filter(|claim| claim.component == position) {
            modular::verify(simple, claim)?;
        }
    }
    Ok(ComponentVerdict {
        degree,
        centre: claim.centre.clone(),
        matrix_size,
        schur_index,
        witnesses,
        dimension: claim.dimension,
        quaternionic,
        exceptional: schur_index.map(|index| is_exceptional(simple, matrix_size, index, quaternionic)),
        central_rank,
    })
}

/// Whether M_r(D) is exceptional, for a division algebra D of this index over the centre.
fn is_exceptional(simple: &Simple, r: usize, index: usize, quaternionic: bool) -> bool {
    let (rational, totally_definite) = (simple.centre_degree == 1, index == 2 && quaternionic);
    let imaginary_quadratic = simple.centre_degree == 2 && !simple.claim.centre.is_real();
    match (r, index) {
        (1, _) => index > 1 && !totally_definite,
        (2, 1) => rational || imaginary_quadratic,
        (2, _) => rational && totally_definite,
        _ => false,
    }
}

fn verify_unit_group(claim: &Units, components: &[ComponentVerdict]) -> Result<UnitsVerdict, Error> {
    if claim.finite_index {
        for (i, (component, units)) in components.iter().zip(&claim.components).enumerate() {
            let has_modular = claim.modular.as_ref().is_some_and(|modular| modular.component == i);
            verify_hypotheses(component, units, has_modular).map_err(|error| error.in_component(i))?;
        }
    }
    Ok(UnitsVerdict {
        central_rank: components.iter().map(|component| component.central_rank).sum(),
        finite_index: claim.finite_index,
        needed_rank: components.iter().map(ComponentVerdict::needed_rank).sum(),
    })
}

/// FiniteIndex: the index is proved, the central units have full rank, and either the component is not exceptional
/// and has V⁺ and V⁻ if it has two rows, or it has the modular units.
fn verify_hypotheses(component: &ComponentVerdict, units: &ComponentUnits, has_modular: bool) -> Result<(), Error> {
    let Some(exceptional) = component.exceptional else { reject!(FiniteIndex, "its Schur index is not proved") };
    let (rank, needed) = (component.central_rank, component.needed_rank());
    require!(rank == needed, FiniteIndex, "{rank} central units, but the rank is {needed}");
    require!(has_modular || !exceptional, FiniteIndex, "it is exceptional");
    require!(has_modular || component.matrix_size == 1 || units.elementary.is_some(), FiniteIndex, "it lacks V⁺, V⁻");
    Ok(())
}
