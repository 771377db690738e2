//! The tree of an expression.

use std::rc::Rc;

use crate::input::error::{Cause, InputError, expected};

#[derive(Clone, Debug)]
pub(in crate::input) struct Expr<'a> {
    /// The slice of the input that this was read from.
    pub text: &'a str,
    pub head: Head,
    pub args: Vec<Expr<'a>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::input) enum Head {
    Integer(i64),
    /// With subscripts flattened: `x_{1}` and `x₁` are `x1`.
    Name(Rc<str>),
    /// A quoted string that is no expression.
    Text,
    /// `[a, b]`
    List,
    /// `(a, b)`: a cycle, a commutator, or with one member a grouping.
    Tuple,
    /// Several values at the top of the input.
    Sequence,
    /// `{"key": value}` and `rec(key := value)`
    Record,
    /// `key: value`, or the value of a variable under its name.
    Entry(Rc<str>),
    /// `f(a, b)`, and `a.f(b)`.
    Call(Rc<str>),
    /// `f<a, b | c, d>`, as one or two lists. The name may be empty.
    Angle(Rc<str>),
    /// `F.1`
    Member,
    /// `a[1]`
    Index,
    /// `parent ! value`, and `parent(value)`.
    Coercion,
    /// `a = b = c`
    Equation,
    Sum,
    Negative,
    /// `a * b`, `a × b`
    Product,
    /// The `/ b` of `a / b`, as a factor of a product.
    Reciprocal,
    /// `a b`
    Juxtaposition,
    Power,
}

impl<'a> Expr<'a> {
    /// The head and the arguments, to match on.
    pub fn parts(&self) -> (&Head, &[Self]) {
        (&self.head, &self.args)
    }

    pub fn name(&self) -> Option<&str> {
        if let Head::Name(name) = &self.head { Some(name) } else { None }
    }

    /// The function and its arguments, if this is a call.
    pub fn call(&self) -> Option<(&str, &[Self])> {
        if let Head::Call(function) = &self.head { Some((function, &self.args)) } else { None }
    }

    /// The key of an entry, or of a keyword argument `key = value`.
    pub fn key(&self) -> Option<&str> {
        match self.parts() {
            (Head::Entry(key), _) => Some(key),
            (Head::Equation, [key, _]) => key.key().or(key.name()),
            _ => None,
        }
    }

    /// What stands after a [key](Self::key); anything else is its own value.
    pub fn value(&self) -> &Self {
        if self.key().is_some() { self.args[self.args.len() - 1].value() } else { self }
    }

    /// The members of a list or a cycle, in which spaces may stand for the commas between numbers or rows.
    pub fn items(&self) -> &[Self] {
        match &self.args[..] {
            [only]
                if only.head == Head::Juxtaposition
                    && only.args.iter().all(|e| e.is_number() || e.head == Head::List) =>
            {
                &only.args
            }
            args => args,
        }
    }

    /// Whether this is a whole number written out, as `12` or `12.0`.
    pub fn is_number(&self) -> bool {
        match self.parts() {
            (Head::Member, [whole, fraction]) => whole.is_number() && fraction.head == Head::Integer(0),
            (head, _) => matches!(head, Head::Integer(_)),
        }
    }

    /// Calls `visit` on this expression and on all that it holds.
    pub fn walk<'e>(&'e self, visit: &mut impl FnMut(&'e Self)) {
        visit(self);
        self.args.iter().for_each(|arg| arg.walk(visit));
    }

    /// The value as integer arithmetic.
    pub fn integer(&self) -> Result<i64, InputError> {
        let fold =
            |start: i64, operation: fn(i64, i64) -> Option<i64>| {
                self.args.iter().try_fold(Some(start), |total, arg| {
                    let (divide, arg) = if arg.head == Head::Reciprocal { (true, &arg.args[0]) } else { (false, arg) };
                    match (total, arg.integer()?) {
                        (Some(total), value) if divide && total.checked_rem(value) != Some(0) => {
                            Err(expected("a whole number", self.text))
                        }
                        (total, value) => Ok(total
                            .and_then(|total| if divide { total.checked_div(value) } else { operation(total, value) })),
                    }
                })
            };
        let value = match self.parts() {
            (Head::Integer(value), _) => Some(*value),
            (Head::Member, [whole, _]) if self.is_number() => Some(whole.integer()?),
            (Head::Tuple | Head::Entry(_), [inner]) => Some(inner.integer()?),
            (Head::Negative, [inner]) => inner.integer()?.checked_neg(),
            (Head::Sum, _) => fold(0, i64::checked_add)?,
            (Head::Product, _) => fold(1, i64::checked_mul)?,
            (Head::Power, [base, exponent]) if base.head != Head::Power => {
                base.integer()?.checked_pow(exponent.natural()?.try_into().unwrap_or(u32::MAX))
            }
            _ => return Err(expected("a whole number", self.text)),
        };
        value.ok_or_else(|| Cause::Limit("the number is too large").at(self.text))
    }

    pub fn natural(&self) -> Result<u64, InputError> {
        self.integer()?.try_into().map_err(|_| expected("a number that is not negative", self.text))
    }

    /// Whether this is made of numbers alone, so that as an exponent it means a power and not a conjugate.
    pub fn is_arithmetic(&self) -> bool {
        match self.parts() {
            (Head::Integer(_), _) => true,
            (Head::Tuple | Head::Entry(_), [inner]) => inner.is_arithmetic(),
            (Head::Negative | Head::Sum | Head::Product | Head::Reciprocal | Head::Power, args) => {
                args.iter().all(Self::is_arithmetic)
            }
            _ => false,
        }
    }

    /// The base and the exponent of a power. `a^2^3` is refused, since Sage and Magma group it differently.
    pub fn base_and_exponent(&self) -> Result<(&Self, &Self), InputError> {
        let (base, exponent) = (&self.args[0], &self.args[1]);
        if base.head == Head::Power && exponent.is_arithmetic() {
            return Err(Cause::Ambiguous("a power of a power needs parentheses".into()).at(self.text));
        }
        Ok((base, exponent))
    }

    /// Whether `next` follows with no space between.
    pub fn touches(&self, next: &Self) -> bool {
        self.text.as_bytes().as_ptr_range().end == next.text.as_ptr()
    }
}
