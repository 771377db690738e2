//! Assembles a certificate, and has it checked.

mod component;
mod unit_group;

use crate::components::GroupAlgebra;
use crate::error::Error;
use crate::input::GroupInput;
use rayon::prelude::*;
use std::fmt;
use wedcheck::certificate::{FORMAT_VERSION, Notes};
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
    cause: crate::budget::Setback,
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
    let certificate = Certificate { version: FORMAT_VERSION, order, table, components, units, notes };
    let verdict = wedcheck::verify(&certificate)?;
    Ok(Certified { certificate, verdict, omissions })
}
