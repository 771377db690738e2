//! `export`, where GAP is not needed.

use crate::programs::Folder;
use serde_json::Value;
use std::process::Command;

fn export(group: &str, format: &str) -> String {
    let folder = Folder::new();
    folder.certify(group, "g.cert");
    folder.wedcert(&["export", "g.cert", "--to", format]).succeeds()
}

fn numbers(list: &Value) -> Vec<usize> {
    serde_json::from_value(list.clone()).unwrap()
}

/// The numerators and the denominator.
fn fractions(element: &Value) -> (Vec<i64>, i64) {
    let integer = |digits: &Value| digits.as_str().unwrap().parse().unwrap();
    (element["numerators"].as_array().unwrap().iter().map(integer).collect(), integer(&element["denominator"]))
}

#[test]
fn the_json_has_matrix_units_that_multiply_as_documented() {
    let data: Value = serde_json::from_str(&export("S4", "json")).unwrap();
    let generators: Vec<Vec<usize>> = data["permutations"].as_array().unwrap().iter().map(numbers).collect();
    let times = |g: &[usize], h: &[usize]| g.iter().map(|&point| h[point - 1]).collect::<Vec<_>>();
    let mut elements = vec![Vec::from_iter(1..=generators[0].len())];
    for step in data["tree"].as_array().unwrap().iter().map(numbers) {
        elements.push(times(&elements[step[0]], &generators[step[1]]));
    }
    let units = &data["components"][4]["matrix_units"];
    let [(a, p), (b, q), (c, r)] = [&units[0][1], &units[1][2], &units[0][2]].map(fractions);
    let mut product = vec![0; 24];
    for (g, h) in (0..24).flat_map(|g| (0..24).map(move |h| (g, h))) {
        let gh = times(&elements[g], &elements[h]);
        product[elements.iter().position(|x| *x == gh).unwrap()] += a[g] * b[h] * r;
    }
    assert_eq!(product, c.iter().map(|c| c * p * q).collect::<Vec<_>>());
    assert!(product.iter().any(|&c| c != 0));
}

#[test]
fn past_the_limits_products_stay_products_and_then_there_is_no_export() {
    for (group, is_multiplied) in [("C2^5xSmallGroup(32,50)", true), ("SmallGroup(171,3)xS3", false)] {
        let data: Value = serde_json::from_str(&export(group, "json")).unwrap();
        let last = data["components"].as_array().unwrap().last().unwrap();
        assert_eq!((last["matrix_units"].is_array(), last["factors"].is_null()), (is_multiplied, is_multiplied));
    }
    let folder = Folder::new();
    folder.wedcert(&["certify", "C10007", "-o", "g.cert", "--no-units"]).succeeds();
    assert_eq!(folder.wedcert(&["export", "g.cert", "--to", "gap"]).fails(3, "up to order 10000"), "");
}

#[test]
fn magma_gets_the_elements_that_gap_gets() {
    let elements = |format, call| {
        let script = export("C5xS3", format);
        script.split(call).skip(1).map(|rest| rest.split_once(')').unwrap().0.into()).collect::<Vec<String>>()
    };
    let in_magma = elements("magma", "certElement(");
    assert!(in_magma.len() > 20);
    assert_eq!(in_magma, elements("gap", "cert.element("));
}

/// Returns the log.
fn compile(folder: &Folder) -> String {
    folder.wedcert(&["export", "g.cert", "--to", "latex", "-o", "g.tex"]).succeeds();
    folder.run(Command::new("pdflatex").args(["-halt-on-error", "-no-shell-escape", "g.tex"])).succeeds()
}

#[test]
#[ignore = "needs pdflatex"]
fn the_latex_compiles_and_keeps_within_the_margins() {
    let greek = "<σ', τ_1 | σ'^7, τ_1^3, σ'^τ_1 = σ'^2>";
    for group in ["ExtraspecialDihedral(5,1)", "C1", "SL(2,5)", "SmallGroup(275,1)", "C13xQ8", "S5", greek] {
        let folder = Folder::new();
        folder.certify(group, "g.cert");
        let log = compile(&folder);
        assert!(!log.contains("Overfull"), "{group}: {log}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn notes_cannot_reach_tex() {
    let name = "}\\undefined ^^5cundefined %$&#_~\n\n\u{0}é群×";
    for generators in [vec!["\\undefined", "}"], vec!["a"], vec!["ο_ς'", "x1''"]] {
        let folder = Folder::new();
        folder.certify_altered("S3", "g.cert", |certificate| {
            certificate.notes.name = name.into();
            certificate.notes.generators = generators.into_iter().map(String::from).collect();
        });
        assert!(compile(&folder).contains("Output written"));
    }
}
