//! Reduces a script to the one expression that it defines, by substituting its variables and opening its strings.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::expr::{Expr, Head};
use super::parser::statements;
use super::{MAX_DEPTH, TOO_DEEP};
use crate::input::budget::Budget;
use crate::input::error::{Cause, InputError, expected};

/// Commands that define nothing, in lower case.
const QUERIES: [&str; 20] = [
    "assigngeneratorvariables",
    "cardinality",
    "display",
    "exit",
    "groupring",
    "identifygroup",
    "idgroup",
    "idsmallgroup",
    "injectvariables",
    "isabelian",
    "issolvable",
    "loadpackage",
    "order",
    "print",
    "quit",
    "setname",
    "size",
    "structuredescription",
    "wedderburndecomposition",
    "wedderburndecompositioninfo",
];

/// Calls that prepare for a group and are not one.
const AUXILIARIES: [&str; 5] = ["FreeGroup", "GF", "FiniteField", "MatrixSpace", "GeneratorsOfGroup"];

/// What `text` defines: the value that no later statement uses, or the [`Head::Sequence`] of several.
pub(in crate::input) fn resolve(text: &str) -> Result<Expr<'_>, InputError> {
    let budget = Budget::new(5_000_000, Cause::Limit("the variables expand to too long an expression"));
    let mut script = Script { values: Vec::new(), variables: FxHashMap::default(), budget };
    for statement in statements(text)? {
        script.run(statement)?;
    }
    let unused = script.values.into_iter().filter(|value| !value.used).map(|value| value.expr);
    let (mut results, auxiliaries): (Vec<_>, Vec<_>) = unused.partition(|expr| !is_auxiliary(expr));
    if results.is_empty() {
        results.extend(auxiliaries.into_iter().next());
    }
    match results.len() {
        0 => Err(Cause::Empty.into()),
        1 => Ok(results.remove(0)),
        _ => Ok(Expr { text: text.trim(), head: Head::Sequence, args: results }),
    }
}

fn is_query(expr: &Expr) -> bool {
    let command = expr.call().map(|(function, _)| function).or(expr.name());
    command.is_some_and(|command| QUERIES.iter().any(|query| query.eq_ignore_ascii_case(command)))
}

fn is_auxiliary(expr: &Expr) -> bool {
    let value = expr.value();
    let is_generator = matches!(value.head, Head::Member | Head::Index) && !value.args[0].is_number();
    let is_call = value.call().is_some_and(|(function, _)| AUXILIARIES.contains(&function));
    expr.key().is_some_and(|key| key != "mod" && key != "over") && (is_generator || is_call || value.is_arithmetic())
}

struct Value<'a> {
    expr: Expr<'a>,
    used: bool,
}

#[derive(Clone, Copy)]
struct Variable {
    value: usize,
    /// For the `b` of `F<a,b> := …`, which is `F.2`.
    generator: Option<i64>,
}

struct Script<'a> {
    values: Vec<Value<'a>>,
    variables: FxHashMap<Rc<str>, Variable>,
    budget: Budget,
}

impl<'a> Script<'a> {
    fn run(&mut self, mut statement: Expr<'a>) -> Result<(), InputError> {
        let mut target = None;
        if statement.head == Head::Equation {
            let value = statement.args.remove(statement.args.len() - 1);
            target = statement.args.into_iter().next();
            statement = value;
        }
        if is_query(&statement) {
            return Ok(());
        }
        self.expand(&mut statement, 0, true)?;
        if let Some(target) = target {
            let (name, generators) = match target.parts() {
                (Head::Name(name) | Head::Call(name), _) => (name, &[][..]),
                (Head::Angle(name), [generators]) => (name, &generators.args[..]),
                _ => return Err(expected("the name of a variable", target.text)),
            };
            let value = self.values.len();
            self.variables.insert(name.clone(), Variable { value, generator: None });
            for (number, generator) in (1..).zip(generators) {
                let name = generator.name().ok_or_else(|| expected("the name of a generator", generator.text))?;
                self.variables.insert(name.into(), Variable { value, generator: Some(number) });
            }
            if !generators.is_empty() && matches!(statement.call(), Some(("FreeGroup", _))) {
                statement.args = generators.to_vec();
            }
            statement = Expr { text: statement.text, head: Head::Entry(name.clone()), args: vec![statement] };
        }
        self.values.push(Value { expr: statement, used: false });
        Ok(())
    }

    fn expand(&mut self, expr: &mut Expr<'a>, depth: usize, mut substitute: bool) -> Result<(), InputError> {
        if depth > 2 * MAX_DEPTH {
            return Err(TOO_DEEP.at(expr.text));
        }
        match &expr.head {
            Head::Text => {
                open_string(expr);
                substitute = false;
            }
            Head::Name(name) if substitute => {
                if let Some(value) = self.look_up(name, expr.text, depth)? {
                    *expr = value;
                }
                return Ok(());
            }
            // The generators of a presentation hide variables of the same name.
            Head::Angle(name) if expr.args.len() == 2 && matches!(&**name, "" | "Group" | "FPGroup") => {
                let hidden = expr.args[0].args.iter().filter_map(Expr::name);
                hidden.for_each(|name| _ = self.variables.remove(name));
            }
            _ => {}
        }
        let is_member = expr.head == Head::Member;
        for (position, arg) in expr.args.iter_mut().enumerate() {
            self.expand(arg, depth + 1, substitute && !(is_member && position == 1))?;
        }
        if let Head::Call(name) = &expr.head
            && substitute
            && expr.args.len() == 1
            && let Some(parent) = self.look_up(name, expr.text, depth)?
        {
            expr.head = Head::Coercion;
            expr.args.insert(0, parent);
        }
        Ok(())
    }

    /// A copy of the variable's value, to stand at `text`.
    fn look_up(&mut self, name: &str, text: &'a str, depth: usize) -> Result<Option<Expr<'a>>, InputError> {
        let Some(&variable) = self.variables.get(name) else { return Ok(None) };
        let value = &mut self.values[variable.value];
        value.used = true;
        let mut size = 0;
        value.expr.walk(&mut |_| size += 1);
        self.budget.spend(size)?;
        if depth + height(&value.expr) > 2 * MAX_DEPTH {
            return Err(TOO_DEEP.at(text));
        }
        let copy = Expr { text, ..value.expr.clone() };
        Ok(Some(match variable.generator {
            None => copy,
            Some(number) => {
                let number = Expr { text, head: Head::Integer(number), args: Vec::new() };
                Expr { text, head: Head::Member, args: vec![copy, number] }
            }
        }))
    }
}

fn height(expr: &Expr) -> usize {
    1 + expr.args.iter().map(height).max().unwrap_or(0)
}

/// Sage and JSON put permutations and words in strings. A string that is no expression stays as it is.
fn open_string(string: &mut Expr) {
    let mut inside = string.text.chars();
    inside.next();
    inside.next_back();
    match statements(inside.as_str()) {
        Ok(mut only) if only.len() == 1 => *string = Expr { text: inside.as_str().trim(), ..only.remove(0) },
        Ok(several) if !several.is_empty() => {
            *string = Expr { text: inside.as_str(), head: Head::Sequence, args: several }
        }
        _ => string.text = inside.as_str(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_result_is_what_nothing_else_uses() {
        assert_eq!(resolve("n := 3;; m := n^2 - 1;; spare := 5;; m * n; Print(m);").unwrap().integer(), Ok(24));
    }

    #[test]
    fn doubling_variables_stop_at_the_budget() {
        let error = resolve(&format!("a := 1; {}", "a := a * a;".repeat(40))).unwrap_err();
        assert_eq!(error.to_string(), "over a limit: the variables expand to too long an expression");
    }

    #[test]
    fn nesting_through_variables_is_limited() {
        let error = resolve(&format!("a := 1; {}", "a := [a];".repeat(1000))).unwrap_err();
        assert_eq!(error.to_string(), TOO_DEEP.to_string());
    }
}
