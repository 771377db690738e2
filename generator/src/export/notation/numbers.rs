//! Numbers of the centre of a component.

use super::sum::{Sum, power};
use crate::arithmetic::Int;
use crate::arithmetic::abelian_field::AbelianField;
use crate::arithmetic::cyclotomic::Cyclotomic;
use crate::arithmetic::fractions::Fractions;
use crate::arithmetic::residues::units;

/// In the terms of the field's name: with a square root if the name has one, and else with powers of ζ.
pub fn number(x: &Cyclotomic, field: &AbelianField) -> String {
    let level = field.level;
    if field.degree() == 2 && level > 4 {
        return quadratic(x, field);
    }
    let root = if level == 4 { "i".into() } else { format!("ζ_{{{level}}}") };
    Sum::from(x.coefficients()).written(|j| power(&root, j))
}

/// a + b·√d.
fn quadratic(x: &Cyclotomic, field: &AbelianField) -> String {
    let level = field.level;
    let discriminant = if field.is_real() { level as i64 } else { -(level as i64) };
    let index = if level.is_multiple_of(4) { 2 } else { 1 };
    // By Gauss, this is the square root of the discriminant that is positive or has a positive imaginary part.
    let signs = units(level).into_iter().map(|s| (s, if field.is_fixed_by(s) { 1 } else { -1 }));
    let root = Cyclotomic::from_terms(level, signs);
    let automorphisms = field.automorphisms();
    let rational_part = |x: &Cyclotomic| x.trace_over(&automorphisms).scaled(&Int::ONE, &2.into());
    let [a, b] = [rational_part(x), rational_part(&(x * &root)).scaled(&index.into(), &discriminant.into())];
    let [a, b] = [&a, &b].map(|part| part.as_rational().expect("a trace to Q is rational"));
    let parts = Fractions::new(vec![a.0 * b.1, b.0 * a.1], a.1 * b.1);
    Sum::from(&parts).written(|j| power(&format!("√{{{}}}", discriminant / (index * index)), j))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quadratic_numbers_have_square_roots() {
        let period = |level, fixed_by: &[usize]| {
            number(&Cyclotomic::root(level, 1).trace_over(fixed_by), &AbelianField::new(level, fixed_by.into()))
        };
        assert_eq!(period(5, &[1, 4]), "⅟{2}·(-1 + √{5})");
        assert_eq!([period(8, &[1, 3]), period(12, &[1, 11]), period(4, &[1])], ["√{-2}", "√{3}", "i"]);
    }
}
