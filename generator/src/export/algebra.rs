//! Simple algebras under the names that people give them.

use super::quaternion;
use crate::arithmetic::abelian_field::{AbelianField, INFINITY};
use crate::{Decomposition, SimpleAlgebra};
use std::fmt;

impl fmt::Display for SimpleAlgebra {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (centre, index) = (&self.centre, self.schur_index);
        let ramified: Vec<usize> = self.local_indices.iter().map(|place| place.0).collect();
        let symbol = (index == 2).then(|| quaternion::symbol(&AbelianField::from_centre(centre), &ramified));
        let place = |&(p, index): &(usize, usize)| {
            if p == INFINITY { format!("m∞={index}") } else { format!("m{p}={index}") }
        };
        let division_algebra = match symbol.flatten() {
            _ if index == 1 => centre.to_string(),
            Some((-1, -1)) => format!("H({centre})"),
            Some((a, b)) => format!("({a},{b})/{centre}"),
            None => format!("D({centre}; {})", self.local_indices.iter().map(place).collect::<Vec<_>>().join(", ")),
        };
        match self.degree / index {
            1 => write!(f, "{division_algebra}"),
            size => write!(f, "M{size}({division_algebra})"),
        }
    }
}

impl fmt::Display for Decomposition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let power = |run: &[SimpleAlgebra]| match run.len() {
            1 => run[0].to_string(),
            count => format!("{}^{count}", run[0]),
        };
        write!(f, "{}", self.components.chunk_by(|a, b| a == b).map(power).collect::<Vec<_>>().join(" ⊕ "))
    }
}
