//! Faults that the checker has had.

use crate::support::{assert_breaks, assert_unreadable, check, forge, genuine};
use wedcheck::Rule;

/// A file full of empty entries took more than 3 GiB before any rule could count them.
#[test]
fn a_list_of_components_is_not_read_past_the_largest_order() {
    let with_entries = |count| forge("long list", "C1").units(|u| u.components = vec![u.components[0].clone(); count]);
    let (longest, too_long) = (with_entries(1 << 18).certificate, with_entries((1 << 18) + 1).certificate);
    assert_breaks(check(longest.to_binary()), Rule::UnitsShape);
    assert_unreadable(check(too_long.to_binary()), "262145 or more components");
    assert_unreadable(check(too_long.to_json()), "262145 or more components");

    let mut certificate = genuine("C1");
    certificate.components[0].idempotent.terms.clear();
    certificate.components = vec![certificate.components[0].clone(); (1 << 18) + 1];
    assert_unreadable(check(certificate.to_binary()), "262145 or more components");
}
