//! Elements β that are no basis.

use crate::support::{Forgery, assert_rejected, combination, forge};
use wedcheck::Rule::*;

pub fn forgeries() -> Vec<Forgery> {
    let d10 = |name| forge(name, "D10");
    vec![
        d10("beta-left-out").elementary(2, |v| v.basis.truncate(1)).breaks(BasisSpans, "1 elements β"),
        d10("no-beta").elementary(2, |v| v.basis.clear()).breaks(BasisSpans, "0 elements β"),
        d10("beta-too-many").elementary(2, |v| v.basis.push(v.basis[0].clone())).breaks(BasisSpans, "3 elements β"),
        d10("beta-twice").elementary(2, |v| v.basis[1] = combination(&[(0, 2)], 1)).breaks(BasisSpans, "dependent"),
        d10("beta-is-0").elementary(2, |v| v.basis[1] = combination(&[], 1)).breaks(BasisSpans, "dependent"),
        // Minus the sum of the rotations other than 1 is independent of 1 in QG, but equal to it in the component.
        d10("independent-b-with-equal-beta")
            .elementary(2, |v| v.basis[1] = combination(&[(1, -1), (3, -1), (6, -1), (9, -1)], 1))
            .breaks(BasisSpans, "dependent"),
        forge("centre-in-place-of-the-division-algebra", "SmallGroup(32,50)")
            .elementary(16, |v| v.basis.truncate(1))
            .breaks(BasisSpans, "dimension 4"),
    ]
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}
