//! The ways of writing a permutation: cycles, their products and powers, and lists of images.

use rustc_hash::FxHashSet;

use super::sparse::Permutation;
use crate::input::error::{Cause, InputError, expected};
use crate::input::syntax::{Expr, Head};

/// Functions of GAP, Sage and SymPy that make one permutation.
pub(in crate::input) const CONSTRUCTORS: &[&str] = &["Permutation", "PermList", "PermutationGroupElement"];

pub(super) struct Generators<'e> {
    pub permutations: Vec<Permutation>,
    pub names: Vec<Option<&'e str>>,
    pub remark: Option<&'static str>,
}

pub(super) fn generators<'e>(arguments: &'e [Expr]) -> Result<Generators<'e>, InputError> {
    let (generators, is_nested) = match arguments {
        // GAP's `Group(list, ())` names the identity after the list.
        [list] | [list, Expr { text: "()", .. }] if is_list_of_permutations(list.value()) => {
            (list.value().items(), true)
        }
        _ => (arguments, false),
    };
    if let Some(list) = generators.iter().find(|list| !is_nested && is_list_of_permutations(list.value())) {
        return Err(
            Cause::Ambiguous("there are several lists of generators; give one group at a time".into()).at(list.text)
        );
    }
    if let Some(matrix) =
        generators.first().filter(|_| generators.iter().all(|list| crate::input::table::is_square(list.value())))
    {
        let why = "these may be cycles or matrices; write cycles in ( ), and name the field of matrices, as in `mod 3`";
        return Err(Cause::Ambiguous(why.into()).at(matrix.text));
    }
    let notation = Notation::of(generators);
    Ok(Generators {
        permutations: generators.iter().map(|generator| notation.permutation(generator)).collect::<Result<_, _>>()?,
        names: generators.iter().map(Expr::key).collect(),
        remark: notation.digits_are_points.then_some("cycles without separators were read one digit to a point"),
    })
}

fn is_list_of_permutations(expr: &Expr) -> bool {
    matches!(expr.head, Head::List | Head::Sequence) && !expr.items().first().is_some_and(Expr::is_number)
}

/// What can be decided only by looking at all the generators.
struct Notation {
    /// `(123)` is a 3-cycle, as in a textbook, if nothing anywhere has two numbers in it.
    digits_are_points: bool,
    /// Whether lists of images count from 0 or from 1.
    first_point: u32,
}

impl Notation {
    fn of(generators: &[Expr]) -> Self {
        let (mut has_separators, mut has_long_number, mut has_zero) = (false, false, false);
        for generator in generators {
            generator.walk(&mut |expr| match (&expr.head, expr.items()) {
                (Head::Tuple, [only]) if only.is_number() => has_long_number |= only.text.len() > 1,
                (Head::Tuple | Head::List | Head::Call(_), items) if items.first().is_some_and(Expr::is_number) => {
                    has_separators = true;
                    has_zero |= expr.head == Head::List && items.iter().any(|item| item.integer() == Ok(0));
                }
                _ => {}
            });
        }
        Self { digits_are_points: has_long_number && !has_separators, first_point: u32::from(!has_zero) }
    }

    fn permutation(&self, expr: &Expr) -> Result<Permutation, InputError> {
        let expr = expr.value();
        let items = expr.items();
        let of_numbers = items.first().is_none_or(Expr::is_number);
        match expr.parts() {
            (Head::Tuple, _) if of_numbers => self.cycle(items),
            (Head::List, _) if of_numbers || items.iter().any(Expr::is_number) => {
                Permutation::from_images(&points(items)?, self.first_point)
            }
            (Head::List, _) => self.disjoint_cycles(items),
            (Head::Call(function), _) if CONSTRUCTORS.contains(&&**function) => match items {
                [only] if !of_numbers => self.permutation(only),
                _ => self.cycle(items),
            },
            (Head::Tuple, [inner]) | (Head::Coercion, [_, inner]) => self.permutation(inner),
            (Head::Call(function), [_]) if matches!(&**function, "Id" | "One" | "Identity") => {
                Ok(Permutation::default())
            }
            (Head::Name(name), _) if matches!(&**name, "e" | "id" | "Id") => Ok(Permutation::default()),
            (Head::Product, factors) => Ok(Permutation::product(self.each(factors)?)),
            (Head::Juxtaposition, factors) => self.juxtaposed(factors),
            (Head::Reciprocal, [inner]) => Ok(self.permutation(inner)?.power(-1)),
            (Head::Power, _) => match expr.base_and_exponent()? {
                (base, exponent) if exponent.is_arithmetic() => Ok(self.permutation(base)?.power(exponent.integer()?)),
                (base, by) => Ok(self.permutation(base)?.conjugate(&self.permutation(by)?)),
            },
            _ => Err(expected("a permutation, such as (1,2,3)(4,5)", expr.text)),
        }
    }

    fn each(&self, exprs: &[Expr]) -> Result<Vec<Permutation>, InputError> {
        exprs.iter().map(|expr| self.permutation(expr)).collect()
    }

    fn cycle(&self, items: &[Expr]) -> Result<Permutation, InputError> {
        match items {
            [only] if self.digits_are_points => {
                let digits = only.text.char_indices().filter_map(|(i, c)| Some((c.to_digit(10)?, &only.text[i..])));
                Permutation::from_cycle(&digits.collect::<Vec<_>>())
            }
            _ => Permutation::from_cycle(&points(items)?),
        }
    }

    /// Sage's `[(1,2), (3,4)]` and `[[1,2], [3,4]]`, as one member of a list of generators.
    fn disjoint_cycles(&self, cycles: &[Expr]) -> Result<Permutation, InputError> {
        let mut moved = FxHashSet::default();
        let mut factors = Vec::new();
        for cycle in cycles {
            if !matches!(cycle.head, Head::Tuple | Head::List) {
                return Err(expected("a cycle", cycle.text));
            }
            let factor = self.cycle(cycle.items())?;
            if let Some(point) = factor.moved_points().filter(|&point| !moved.insert(point)).min() {
                return Err(Cause::RepeatedPoint(point).at(cycle.text));
            }
            factors.push(factor);
        }
        Ok(Permutation::product(factors))
    }

    /// Cycles that overlap are a product where they touch. Across a space a comma may be missing instead.
    fn juxtaposed(&self, exprs: &[Expr]) -> Result<Permutation, InputError> {
        let factors = self.each(exprs)?;
        let mut moved = FxHashSet::default();
        let mut after_space = false;
        for (i, factor) in factors.iter().enumerate() {
            after_space |= i > 0 && !exprs[i - 1].touches(&exprs[i]);
            let overlaps = factor.moved_points().filter(|&point| !moved.insert(point)).count() > 0;
            if overlaps && after_space {
                let why = "this cycle shares a point with one before it; put a comma between generators and * between factors";
                return Err(Cause::Ambiguous(why.into()).at(exprs[i].text));
            }
        }
        Ok(Permutation::product(factors))
    }
}

fn points<'a>(items: &[Expr<'a>]) -> Result<Vec<(u32, &'a str)>, InputError> {
    let point = |item: &Expr| item.integer().ok().filter(|_| item.is_number()).and_then(|point| point.try_into().ok());
    items
        .iter()
        .map(|item| Ok((point(item).ok_or_else(|| expected("a point from 0 to 4294967295", item.text))?, item.text)))
        .collect()
}

#[cfg(test)]
mod tests {
    use crate::input::testing::{columns, read, refusal};

    #[test]
    fn every_notation_gives_the_same_columns() {
        for text in [
            "Group([ ( 1, 2, 3,\n 4), ( 1, 2)\n( 3, 4) ]);;",
            "GroupWithGenerators([(1,2,3,4), (1,2)(3,4)], ())",
            "(0 1 2 3)\n\n(0 1) (2 3)\n",
            "(1,2,3,4), (1,2)(3,4)",
            "⟨(1234), (12)(34)⟩",
            r"\langle (1\,2\,3\,4), (1\,2)(3\,4) \rangle",
            "G<r,s> := PermutationGroup< 4 | (1,2,3,4), [2,1,4,3] >;",
            "PermutationGroup(gens=['(1,2,3,4)', \"(1,2)(3,4)\"])",
            "PermutationGroup([[(1,2,3,4)], [(1,2), (3,4)]])",
            "PermutationGroup(Permutation(0,1,2,3), Permutation(3)(0,1)(2,3))",
            "[[2,3,4,1], [2,1,4,3]]",
            "[1 2 3 0]\n[1 0 3 2]",
            "2 3 4 1\n2 1 4 3",
            "{\"permutations\": [[2.0,3.0,4.0,1.0], [\"2\",\"1\",\"4\",\"3\"]]}",
            "r := (1,2,3,4);; Group(r, r^-1 * (2,4)^(1,3))",
        ] {
            assert_eq!(columns(text), columns("[(1,2,3,4),(1,2)(3,4)]"), "{text}");
        }
    }

    #[test]
    fn products_go_from_left_to_right() {
        assert_eq!(columns("[(1,2)(2,3), (1,2)*(2,3), (1,3,2)]"), [[1, 2, 0]; 3]);
    }

    #[test]
    fn variables_name_the_generators() {
        assert_eq!(read("r := (1,2,3);\ns := (1,2);").generator_names, ["r", "s"]);
        assert_eq!(read("< u = (1,2,3), v = (1,2) >").generator_names, ["u", "v"]);
        assert_eq!(read("[(1,2), (), (), (), ()]").generator_names, ["a", "b", "c", "d", "f"]);
    }

    #[test]
    fn what_is_no_permutation_is_refused_at_its_place() {
        assert_eq!(refusal("[(1,2),\n (3,4,3)]"), "line 2, column 7: not a permutation: the point 3 is repeated");
        assert_eq!(
            refusal("[[1,2,4],[2,1,3]]"),
            "line 1, column 7: not a permutation: 4 cannot be an image in a list of length 3"
        );
        assert_eq!(refusal("(1,-2)"), "line 1, column 4: expected a point from 0 to 4294967295, found `-2`");
    }

    #[test]
    fn a_missing_comma_is_not_guessed() {
        assert!(refusal("(1,2,3) (1,2)").starts_with("line 1, column 9: ambiguous input"));
        assert!(refusal("(1,2)\n(3,4), (5,6)").starts_with("line 2, column 1: ambiguous input"));
        assert!(refusal("[[[1,2],[3,4]]]").contains("cycles or matrices"));
    }
}
