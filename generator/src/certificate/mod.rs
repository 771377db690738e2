//! Assembles a certificate, and has it checked.

mod component;
mod methods;
mod unit_group;

use crate::budget::Setback;
use crate::components::GroupAlgebra;
use crate::error::Error;
use crate::input::GroupInput;
use rayon::prelude::*;
use std::fmt;
use wedcheck::certificate::{ComponentUnits, FORMAT_VERSION, Notes};
use wedcheck::{Certificate, Verdict};

/// What to certify, and how hard to try.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CertifyOptions {
    /// Whether to include generators of a group of units of ZG.
    pub units: bool,
    /// The steps that one claim about one component may take. A step is about one product of machine words.
    pub budget: u64,
}

impl Default for CertifyOptions {
    fn default() -> CertifyOptions {
        CertifyOptions { units: true, budget: 30_000_000_000 }
    }
}

/// A certificate that the checker has verified.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Certified {
    /// The certificate.
    pub certificate: Certificate,
    /// What the checker proved.
    pub verdict: Verdict,
    /// The claims that were sought and are left out.
    pub omissions: Vec<Omission>,
}

/// A claim that a certificate lacks, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Omission {
    /// The position of the component, from 0.
    component: usize,
    claim: &'static str,
    cause: Setback,
}

impl fmt::Display for Omission {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "component {} lacks {}: {}", self.component + 1, self.claim, self.cause)
    }
}

/// Computes a certificate for a group, and verifies it. The components are shared among rayon's threads, and the
/// result does not depend on their number.
pub fn certify(group: &GroupInput, options: &CertifyOptions) -> Result<Certified, Error> {
    let algebra = GroupAlgebra::new(&group.columns)?;
    let claims = (0..algebra.components.len()).into_par_iter().map(|i| component::claims(&algebra, i, options));
    let (mut components, mut component_units, mut omissions) = (Vec::new(), Vec::new(), Vec::new());
    for claims in claims.collect::<Vec<_>>() {
        components.push(claims.component);
        component_units.push(claims.units);
        omissions.extend(claims.omissions);
    }
    let units =
        options.units.then(|| unit_group::claim(&algebra, &components, component_units, options, &mut omissions));
    let notes = Notes {
        name: group.name.clone(),
        generators: group.generator_names.clone(),
        program: concat!("wedcert ", env!("CARGO_PKG_VERSION")).into(),
    };
    let (order, table) = (algebra.ring.group.order, group.columns.clone());
    let mut certificate = Certificate { version: FORMAT_VERSION, order, table, components, units, notes };
    loop {
        // The checker reads it as a referee would, so that the limits of the encoding count too.
        match Certificate::from_bytes(&certificate.to_binary()).and_then(|decoded| wedcheck::verify(&decoded)) {
            Ok(verdict) => return Ok(Certified { certificate, verdict, omissions }),
            Err(error @ wedcheck::Error::Rejected { .. }) => return Err(error.into()),
            Err(error) => omissions.push(drop_costliest_claim(&mut certificate).ok_or(error)?),
        }
    }
}

/// Makes a certificate that is past a limit of the checker cheaper: the largest components lose their units, and
/// then their local witnesses and matrix units.
fn drop_costliest_claim(certificate: &mut Certificate) -> Option<Omission> {
    let Certificate { components, units, .. } = certificate;
    let omission = |component, claim| Some(Omission { component, claim, cause: Setback::PastChecker });
    let largest = |has_claim: &dyn Fn(usize) -> bool| {
        (0..components.len()).filter(|&i| has_claim(i)).max_by_key(|&i| components[i].dimension)
    };
    if let Some(units) = units {
        units.finite_index = false;
        if let Some(i) = largest(&|i| units.components[i].elementary.is_some() || units.components[i].central.is_some())
        {
            units.components[i] = ComponentUnits { elementary: None, central: None };
            return omission(i, "its units");
        }
    }
    if let Some(i) = largest(&|i| components[i].schur_index.as_ref().is_some_and(|index| !index.witnesses.is_empty())) {
        components[i].schur_index = None;
        return omission(i, "its Schur index");
    }
    let i = largest(&|i| components[i].matrix_units.is_some())?;
    (components[i].matrix_units, components[i].schur_index) = (None, None);
    components[i].pair.iter_mut().for_each(|pair| pair.splitting = None);
    omission(i, "its matrix units")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_dropped_claim_leaves_a_valid_certificate() {
        let group = GroupInput::parse("D10", &Default::default()).unwrap();
        let (mut certificate, mut dropped) =
            (certify(&group, &CertifyOptions::default()).unwrap().certificate, Vec::new());
        while let Some(omission) = drop_costliest_claim(&mut certificate) {
            assert!(!wedcheck::verify(&certificate).unwrap().units.unwrap().finite_index);
            dropped.push((omission.component, omission.claim));
        }
        assert_eq!(dropped, [(2, "its units"), (2, "its matrix units")]);
    }
}
