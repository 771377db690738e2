//! `match`, and `wedcheck --group --map` on what it writes.

use crate::programs::Folder;

#[test]
fn other_generators_and_tables_are_accepted_by_way_of_a_map() {
    // With its identity in the second row, and its first generator before it.
    let s3_table = table_of(&[[1, 0, 2], [0, 1, 2], [1, 2, 0], [2, 1, 0], [2, 0, 1], [0, 2, 1]]);
    for (certified, own) in [
        ("S4", "[(1,2), (2,3), (), (3,4), (1,2)]"),
        ("SmallGroup(21,1)", "Group((2,3,5)(4,7,6), (1,2,3,4,5,6,7));"),
        ("S3", &s3_table),
        ("C1", "[()]"),
        ("C1", "[[1]]"),
    ] {
        let folder = Folder::new();
        folder.certify(certified, "g.cert");
        folder.write("own", own);
        folder.wedcert(&["match", "g.cert", "own", "-o", "map"]).succeeds();
        let verdict = folder.wedcheck(&["g.cert", "--group", "own", "--map", "map", "--json"]).json();
        assert_eq!(verdict["group_verified"], true, "{own}");
    }
}

fn table_of(elements: &[[usize; 3]]) -> String {
    let number = |product| elements.iter().position(|&g| g == product).unwrap().to_string();
    let row = |g: &[usize; 3]| elements.iter().map(|h| number(g.map(|point| h[point]))).collect::<Vec<_>>().join(" ");
    elements.iter().map(row).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_proper_quotient_fails_either_way() {
    let folder = Folder::new();
    folder.write("s4", "[(1,2,3,4), (1,2)]");
    folder.write("s3", "[(1,3), (1,2)]");
    for (certified, own, cause) in [("s3", "s4", "break a relation"), ("s4", "s3", "proper quotient")] {
        folder.certify(certified, "g.cert");
        folder.wedcert(&["match", "g.cert", own, "-o", "map"]).fails(1, "not isomorphic");
        folder.wedcheck(&["g.cert", "--group", own]).fails(1, cause);
    }
    assert_eq!(folder.list("."), ["g.cert", "s3", "s4"]);
}

#[test]
fn another_group_is_told_from_a_search_that_gave_up() {
    let folder = Folder::new();
    folder.certify("Q8", "g.cert");
    folder.wedcert(&["match", "g.cert", "D8", "-o", "map"]).fails(1, "same order, but are not isomorphic");
    folder.wedcert(&["match", "g.cert", "8.4", "-o", "map", "--budget", "1"]).fails(3, "--budget");
}
