//! Genuine certificates, and the means to forge them.

mod forgery;
mod group_ring;

pub use forgery::{Draft, Forgery, assert_rejected, forge};
pub use group_ring::{Element, GroupRing};

use std::path::{Path, PathBuf};
use wedcheck::Certificate;
use wedcheck::certificate::{Centre, Combination, Integer};

/// A path from the root of the package.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The files in a folder and below it with this extension, in order.
pub fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let below = entries.flat_map(|entry| if entry.is_dir() { files(&entry, extension) } else { vec![entry] });
    let mut found: Vec<_> = below.filter(|file| file.extension().is_some_and(|found| found == extension)).collect();
    found.sort();
    found
}

/// The stored certificate of a group.
pub fn genuine(group: &str) -> Certificate {
    Certificate::from_bytes(&std::fs::read(path(&format!("tests/genuine/{group}.json"))).unwrap()).unwrap()
}

/// The groups that have a stored certificate.
pub fn genuine_groups() -> Vec<String> {
    let stored = files(&path("tests/genuine"), "json");
    stored.iter().map(|file| file.file_stem().unwrap().to_str().unwrap().into()).collect()
}

pub fn integer(value: i128) -> Integer {
    Integer(value.into())
}

pub fn polynomial(coefficients: &[i128]) -> Vec<Integer> {
    coefficients.iter().copied().map(integer).collect()
}

/// Spelled exactly as given, canonical or not.
pub fn combination(terms: &[(usize, i128)], denominator: i128) -> Combination {
    let terms = terms.iter().map(|&(index, numerator)| (index, integer(numerator))).collect();
    Combination { denominator: integer(denominator), terms }
}

pub fn centre(conductor: usize, fixed_by: &[usize]) -> Centre {
    Centre { conductor, fixed_by: fixed_by.to_vec() }
}
