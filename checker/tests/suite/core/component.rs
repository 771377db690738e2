//! False decompositions.

use crate::support::{Draft, Forgery, assert_rejected, centre, combination, forge};
use wedcheck::Rule::*;

fn bare(name: &'static str, group: &str) -> Draft {
    forge(name, group).idempotents_only()
}

fn with_centre(name: &'static str, group: &str, i: usize, conductor: usize, fixed_by: &[usize]) -> Draft {
    bare(name, group).component(i, |c| c.centre = centre(conductor, fixed_by))
}

pub fn forgeries() -> Vec<Forgery> {
    vec![
        bare("reflection", "S3").component(0, |c| c.kernel = vec![2]).breaks(KernelNormal, "not normal"),
        bare("normalized-by-the-first-generator-only", "A4")
            .component(0, |c| c.kernel = vec![0, 1])
            .breaks(KernelNormal, "not normal"),
        bare("zero", "C2").component(0, |c| c.idempotent = combination(&[], 1)).breaks(CentralIdempotent, "e is 0"),
        bare("two-halves-of-1", "C2")
            .component(1, |c| c.idempotent = combination(&[(0, 1)], 2))
            .component(0, |c| (c.kernel, c.idempotent) = (vec![], combination(&[(0, 1)], 2)))
            .breaks(CentralIdempotent, "e² is not e"),
        bare("minus-e", "C2")
            .component(0, |c| c.idempotent = combination(&[(0, -1)], 2))
            .breaks(CentralIdempotent, "e² is not e"),
        // Q ⊕ Q has the dimension and the number of characters of Q(i), so this says that QC4 is Q(i) ⊕ Q(i).
        bare("two-components-as-one", "C4")
            .component(1, |c| (c.idempotent, c.dimension, c.centre) = (combination(&[(0, 1)], 2), 2, centre(4, &[1])))
            .whole(|c| drop(c.components.remove(0)))
            .noticed_in(None)
            .breaks(ComponentCount, "2 components, but 3"),
        bare("no-components", "C1").whole(|c| c.components.clear()).breaks(ComponentCount, "0 components"),
        bare("one-too-many", "C2")
            .whole(|c| c.components.push(c.components[0].clone()))
            .breaks(ComponentCount, "3 components"),
        bare("q-in-place-of-q-zeta3", "C3")
            .whole(|c| c.components[1] = c.components[0].clone())
            .breaks(Completeness, "at element 0"),
        bare("one-component-twice", "D8")
            .whole(|c| c.components[2] = c.components[3].clone())
            .breaks(Completeness, "at element 2"),
        bare("m2-as-a-field", "S3").component(2, |c| (c.degree, c.dimension) = (1, 1)).breaks(Dimension, "n·e(1) = 4"),
        bare("m2-as-m3", "S3").component(2, |c| (c.degree, c.dimension) = (3, 9)).breaks(Dimension, "n·e(1) = 4"),
        with_centre("q-zeta3-as-q-i", "C3", 1, 4, &[1]).breaks(Centre, "does not divide"),
        with_centre("conductor-0", "C3", 1, 0, &[]).breaks(Centre, "does not divide"),
        with_centre("descending-list", "D10", 2, 5, &[4, 1]).breaks(Centre, "ascending list of units"),
        with_centre("list-padded-by-repetition", "D10", 2, 5, &[1, 1]).breaks(Centre, "ascending list of units"),
        with_centre("list-padded-by-a-non-unit", "D10", 2, 5, &[1, 5]).breaks(Centre, "ascending list of units"),
        with_centre("list-padded-past-the-conductor", "D10", 2, 5, &[1, 6]).breaks(Centre, "ascending list of units"),
        with_centre("empty-list", "C1", 0, 1, &[]).breaks(Centre, "has degree 1"),
        with_centre("field-too-large", "D10", 2, 5, &[1]).breaks(Centre, "has degree 2"),
        with_centre("field-too-small", "C5", 1, 5, &[1, 4]).breaks(Centre, "has degree 4"),
        with_centre("root-of-minus-2-as-root-of-2", "SmallGroup(16,8)", 5, 8, &[1, 7]).breaks(Centre, "ζ^7 does not"),
        with_centre("list-that-is-no-group", "SmallGroup(21,1)", 2, 7, &[1, 2, 6]).breaks(Centre, "does not fix"),
        with_centre("q-with-conductor-2", "C2", 1, 2, &[1]).breaks(Conductor, "1 will do"),
        with_centre("q-with-conductor-3", "C3", 0, 3, &[1, 2]).breaks(Conductor, "1 will do"),
        with_centre("q-zeta3-with-conductor-9", "C9", 1, 9, &[1, 4, 7]).breaks(Conductor, "3 will do"),
        with_centre("q-i-with-conductor-12", "SmallGroup(12,1)", 2, 12, &[1, 5]).breaks(Conductor, "4 will do"),
        bare("too-small", "S3").component(2, |c| c.degree = 1).breaks(Degree, "dimension 4"),
        bare("centre-counted-as-degree", "C5").component(1, |c| c.degree = 2).breaks(Degree, "dimension 4"),
        bare("square-that-wraps-to-4", "S3").component(2, |c| c.degree = (1 << 63) + 2).breaks(Degree, "dimension 4"),
    ]
}

#[test]
fn forgeries_are_rejected() {
    assert_rejected(forgeries());
}

#[test]
fn a_centre_is_named_by_few_generators_of_its_group() {
    assert_eq!(centre(13, &[1, 3, 9]).to_string(), "Q(ζ13)^⟨3⟩");
    assert_eq!(centre(35, &[1, 6, 29, 34]).to_string(), "Q(ζ35)^⟨6,29⟩");
}
