//! The ways of writing fields, their elements and matrices.

use super::action::Matrix;
use super::field::{Field, Scalar, prime_power};
use crate::input::error::{Cause, InputError, expected};
use crate::input::syntax::{Expr, Head};

/// Functions of GAP, Magma and Sage that make one matrix. The entries are their last argument.
pub(in crate::input) const CONSTRUCTORS: &[&str] = &["Matrix", "matrix", "ImmutableMatrix"];

/// The size of the field that this very node names, if it names one.
pub(in crate::input) fn field_size(expr: &Expr) -> Result<Option<u64>, InputError> {
    let size_or_field =
        |inner: &Expr| if inner.is_arithmetic() { inner.natural().map(Some) } else { field_size(inner.value()) };
    let prime = |modulus: &Expr| match modulus.natural()? {
        p if matches!(prime_power(p), Ok((_, 2..))) => Err(expected("a prime modulus", modulus.text)),
        p => Ok(Some(p)),
    };
    match expr.parts() {
        (Head::Call(function), args) => match (&**function, args) {
            ("GF" | "FiniteField" | "GaloisField" | "Z", [size, rest @ ..]) => match rest {
                [degree] if degree.is_arithmetic() => {
                    Ok(Some(size.natural()?.saturating_pow(degree.natural()?.min(64) as u32)))
                }
                [] => Ok(Some(size.natural()?)),
                [name] if name.value().name().is_some() && name.key() != Some("modulus") => Ok(Some(size.natural()?)),
                _ => Err(expected("a field with its default polynomial", expr.text)),
            },
            ("Integers" | "Zmod" | "ZmodnZ" | "IntegerModRing", [modulus]) => prime(modulus),
            ("GL" | "SL" | "GeneralLinearGroup" | "SpecialLinearGroup", [_, size]) => size_or_field(size),
            _ => Ok(None),
        },
        (Head::Entry(key), [modulus]) if &**key == "mod" => prime(modulus),
        (Head::Entry(key), [size]) if &**key == "over" => size_or_field(size),
        (Head::Record, entries) => {
            let entry = |key| entries.iter().find(|entry| entry.key() == Some(key)).map(Expr::value);
            match (entry("field"), entry("matrices").and(entry("q").or(entry("p"))), entry("modulus")) {
                (Some(size), _, _) | (_, Some(size), _) => size_or_field(size),
                (_, _, modulus) => modulus.map_or(Ok(None), prime),
            }
        }
        _ => Ok(None),
    }
}

enum Value {
    Scalar(Scalar),
    List(Vec<Value>),
}

impl Value {
    fn scalar(&self) -> Option<Scalar> {
        if let Self::Scalar(x) = self { Some(*x) } else { None }
    }

    fn list_of<T>(&self, member: impl Fn(&Self) -> Option<T>) -> Option<Vec<T>> {
        if let Self::List(members) = self { members.iter().map(member).collect() } else { None }
    }

    fn row(&self) -> Option<Vec<Scalar>> {
        self.list_of(Self::scalar)
    }

    fn scaled(self, field: &Field, factor: Scalar) -> Self {
        match self {
            Self::Scalar(x) => Self::Scalar(field.product(x, factor)),
            Self::List(members) => Self::List(members.into_iter().map(|member| member.scaled(field, factor)).collect()),
        }
    }

    /// A flat list of n² entries as n rows. Anything else is unchanged.
    fn reshaped(self) -> Self {
        match self.row() {
            Some(entries) if !entries.is_empty() => Self::List(
                entries
                    .chunks(entries.len().isqrt())
                    .map(|row| Self::List(row.iter().copied().map(Self::Scalar).collect()))
                    .collect(),
            ),
            _ => self,
        }
    }
}

/// Adds the matrices of `expr`, each with the expression that it came from. With a `dimension` they may be flat.
pub(super) fn add_matrices<'e, 'a>(
    field: &Field,
    expr: &'e Expr<'a>,
    dimension: Option<usize>,
    matrices: &mut Vec<(Matrix, &'e Expr<'a>)>,
) -> Result<(), InputError> {
    let value = evaluate(field, expr)?;
    let as_matrix = |value: &Value| match (value.row(), dimension) {
        (Some(flat), Some(n @ 1..)) if Some(flat.len()) == n.checked_mul(n) => {
            Some(flat.chunks(n).map(Vec::from).collect())
        }
        _ => value
            .list_of(Value::row)
            .filter(|rows| rows.first().is_some_and(|row| dimension.is_none_or(|n| n == row.len()))),
    };
    if let Some(matrix) = as_matrix(&value) {
        matrices.push((matrix, expr));
        return Ok(());
    }
    let list = value.list_of(as_matrix).ok_or_else(|| expected("a matrix or a list of matrices", expr.text))?;
    let items = if expr.value().head == Head::List { expr.value().items() } else { &[] };
    matrices.extend(list.into_iter().enumerate().map(|(i, matrix)| (matrix, items.get(i).unwrap_or(expr))));
    Ok(())
}

fn evaluate(field: &Field, expr: &Expr) -> Result<Value, InputError> {
    let expr = expr.value();
    match expr.parts() {
        (Head::List, _) => {
            Ok(Value::List(expr.items().iter().map(|item| evaluate(field, item)).collect::<Result<_, _>>()?))
        }
        (Head::Tuple, [inner]) => evaluate(field, inner),
        (Head::Coercion, [_, entries]) => Ok(evaluate(field, entries)?.reshaped()),
        (Head::Call(function), [.., entries]) if CONSTRUCTORS.contains(&&**function) => {
            Ok(evaluate(field, entries)?.reshaped())
        }
        (Head::Negative, [inner]) => Ok(evaluate(field, inner)?.scaled(field, field.integer(-1))),
        (Head::Product, factors) => {
            let (mut coefficient, mut list) = (1, None);
            for factor in factors {
                match evaluate(field, factor)? {
                    Value::Scalar(x) => coefficient = field.product(coefficient, x),
                    value if list.is_none() => list = Some(value),
                    Value::List(_) => return Err(expected("a scalar factor; multiply the matrices out", factor.text)),
                }
            }
            Ok(list.unwrap_or(Value::Scalar(1)).scaled(field, coefficient))
        }
        _ => scalar(field, expr).map(Value::Scalar),
    }
}

fn scalar(field: &Field, expr: &Expr) -> Result<Scalar, InputError> {
    let not_a_scalar = || expected("an element of the field", expr.text);
    let operand = |inner: &Expr| evaluate(field, inner)?.scalar().ok_or_else(not_a_scalar);
    let power = |base, exponent| {
        field.power(operand(base)?, exponent).ok_or_else(|| expected("a divisor that is not zero", expr.text))
    };
    // The root of a subfield, which Conway's choice makes a known power of the root of the field.
    let root_of = |subfield: &Expr| match field_size(subfield.value())? {
        Some(size @ 2..) => Ok((field.root_power(i64::from(field.size() - 1) / (size as i64 - 1)), size)),
        _ => Err(not_a_scalar()),
    };
    // Magma and Sage generate a prime field by 1.
    let generator_of =
        |subfield| root_of(subfield).map(|(root, size)| if size == u64::from(field.characteristic) { 1 } else { root });
    match expr.parts() {
        _ if expr.is_number() => match expr.integer()? {
            value if field.degree > 1 && value >= field.characteristic.into() => {
                let why = format!(
                    "in GF({}) write this entry as a power of Z({0}), or reduce it modulo {}",
                    field.size(),
                    field.characteristic
                );
                Err(Cause::Ambiguous(why).at(expr.text))
            }
            value => Ok(field.integer(value)),
        },
        (Head::Sum, terms) => terms.iter().try_fold(0, |sum, term| Ok(field.sum(sum, operand(term)?))),
        (Head::Reciprocal, [inner]) => power(inner, -1),
        (Head::Power, _) => expr.base_and_exponent().and_then(|(base, exponent)| power(base, exponent.integer()?)),
        (Head::Member, [subfield, Expr { head: Head::Integer(0 | 1), .. }]) => generator_of(subfield),
        (Head::Call(function), [argument, ..]) => match &**function {
            "Z" => Ok(root_of(expr)?.0),
            "PrimitiveElement" | "PrimitiveRoot" | "multiplicativegenerator" | "primitiveelement" => {
                Ok(root_of(argument)?.0)
            }
            "gen" => generator_of(argument),
            "One" | "one" => Ok(1),
            "Zero" | "zero" => Ok(0),
            _ => Err(not_a_scalar()),
        },
        _ => Err(not_a_scalar()),
    }
}
