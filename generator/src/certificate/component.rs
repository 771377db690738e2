//! The claims about one component.

use super::{CertifyOptions, Omission};
use crate::components::GroupAlgebra;
use crate::group::Partition;
use wedcheck::certificate::{Component, ComponentUnits};

pub struct Claims {
    pub component: Component,
    pub units: ComponentUnits,
    pub omissions: Vec<Omission>,
}

pub fn claims(algebra: &GroupAlgebra, position: usize, _options: &CertifyOptions) -> Claims {
    let (ring, chi) = (&algebra.ring, &algebra.components[position].character);
    let kernel = ring.kernel(chi);
    let component = Component {
        degree: chi.degree,
        centre: chi.field.to_centre(),
        dimension: chi.dimension(),
        idempotent: ring
            .idempotent(chi, &Partition::rational_classes(&ring.group, &ring.classes, &kernel))
            .to_combination(),
        kernel: kernel.generators,
        matrix_units: None,
        schur_index: None,
        pair: None,
    };
    Claims { component, units: ComponentUnits { elementary: None, central: None }, omissions: Vec::new() }
}
