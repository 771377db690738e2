//! One grammar for the notations of GAP, Magma, Sage, JSON and LaTeX, which agree wherever they overlap.

mod expr;
mod lexer;
mod parser;
mod script;

pub(super) use expr::{Expr, Head};
pub(super) use script::resolve;

/// The deepest nesting of an expression. It bounds every recursion over one.
const MAX_DEPTH: usize = 100;
const TOO_DEEP: super::error::Cause = super::error::Cause::Limit("the expression is nested too deeply");
