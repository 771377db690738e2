//! From tokens to statements, by recursive descent.

use super::expr::{Expr, Head};
use super::lexer::{self, Bracket, Gap, Symbol, Token};
use super::{MAX_DEPTH, TOO_DEEP};
use crate::input::error::{Cause, InputError, expected};

/// The only functions in a relation, where `a(bc)` is a product.
const WORD_FUNCTIONS: [&str; 4] = ["Comm", "Id", "Identity", "One"];

type Parsed<'a> = Result<Expr<'a>, InputError>;

/// The statements of `text`. An assignment is an equation.
pub(super) fn statements(text: &str) -> Result<Vec<Expr<'_>>, InputError> {
    let mut parser = Parser { text, tokens: lexer::tokens(text)?, next: 0, depth: 0, context: Context::Line };
    let mut statements = Vec::new();
    let (mut has_commas, mut break_between_cycles) = (false, None);
    loop {
        while parser.eat(Symbol::Semicolon) {}
        if parser.peek().symbol == Symbol::End {
            break;
        }
        parser.context = Context::Line;
        statements.push(parser.statement()?);
        let next = parser.peek();
        match next.symbol {
            Symbol::Comma => has_commas |= parser.eat(Symbol::Comma),
            Symbol::Semicolon | Symbol::Over | Symbol::End => {}
            Symbol::Colon => {
                let why = "a semidirect product depends on its action; give a presentation or a SmallGroup number";
                return Err(Cause::Ambiguous(why.into()).at(parser.slice(next)));
            }
            Symbol::Open(Bracket::Round) => break_between_cycles = Some(next),
            _ if next.gap == Gap::LineBreak => {}
            _ => return Err(expected("the end of the line", parser.slice(next))),
        }
    }
    if let Some(token) = break_between_cycles.filter(|_| has_commas) {
        let why = "this line may start a generator or continue one; add a comma, or put the list in [ ]";
        return Err(Cause::Ambiguous(why.into()).at(parser.slice(token)));
    }
    Ok(statements)
}

/// What a line break between two factors means.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    /// It ends the statement.
    Line,
    /// After `:=`, it ends the statement unless a cycle follows.
    Assignment,
    /// Nothing.
    Brackets,
    /// It could stand for a comma, so it is refused.
    Relations,
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    next: usize,
    depth: usize,
    context: Context,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Token {
        self.tokens[self.next]
    }

    fn second(&self) -> Symbol {
        self.tokens.get(self.next + 1).map_or(Symbol::End, |token| token.symbol)
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        let found = self.peek().symbol == symbol;
        self.next += usize::from(found);
        found
    }

    fn slice(&self, token: Token) -> &'a str {
        &self.text[token.start as usize..token.end as usize]
    }

    /// A node that reaches from `first` to the last token read.
    fn node(&self, first: Token, head: Head, mut args: Vec<Expr<'a>>) -> Expr<'a> {
        args.shrink_to_fit();
        Expr { text: self.slice(Token { end: self.tokens[self.next - 1].end, ..first }), head, args }
    }

    /// Joins `operand` and the operands that `more` goes on to find under `head`, if it finds any.
    fn chain(
        &mut self,
        head: Head,
        operand: fn(&mut Self) -> Parsed<'a>,
        more: fn(&mut Self) -> Option<Parsed<'a>>,
    ) -> Parsed<'a> {
        let first = self.peek();
        let only = operand(self)?;
        let Some(second) = more(self) else { return Ok(only) };
        let args = [Ok(only), second].into_iter().chain(std::iter::from_fn(|| more(self))).collect::<Result<_, _>>()?;
        Ok(self.node(first, head, args))
    }

    /// Reads the next token as a prefix to `operand`.
    fn prefixed(&mut self, head: Head, operand: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        let first = self.peek();
        self.next += 1;
        let operand = operand(self)?;
        Ok(self.node(first, head, vec![operand]))
    }

    fn descend(&mut self) -> Result<(), InputError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH { Err(TOO_DEEP.at(self.slice(self.peek()))) } else { Ok(()) }
    }

    fn statement(&mut self) -> Parsed<'a> {
        match self.peek() {
            token if token.symbol != Symbol::Over => self.equation(),
            token => self.prefixed(Head::Entry(self.slice(token).into()), Self::sum),
        }
    }

    fn equation(&mut self) -> Parsed<'a> {
        self.chain(Head::Equation, Self::sum, |parser| {
            if parser.peek().symbol == Symbol::Assign && parser.context == Context::Line {
                parser.context = Context::Assignment;
            }
            (parser.eat(Symbol::Equals) || parser.eat(Symbol::Assign)).then(|| parser.sum())
        })
    }

    fn sum(&mut self) -> Parsed<'a> {
        self.chain(Head::Sum, Self::signed_product, |parser| {
            (parser.eat(Symbol::Plus) || parser.peek().symbol == Symbol::Minus).then(|| parser.signed_product())
        })
    }

    fn signed_product(&mut self) -> Parsed<'a> {
        if self.peek().symbol == Symbol::Minus { self.prefixed(Head::Negative, Self::product) } else { self.product() }
    }

    fn product(&mut self) -> Parsed<'a> {
        self.chain(Head::Product, Self::coercion, |parser| match parser.peek().symbol {
            Symbol::Slash => Some(parser.prefixed(Head::Reciprocal, Self::coercion)),
            _ => parser.eat(Symbol::Times).then(|| parser.coercion()),
        })
    }

    fn coercion(&mut self) -> Parsed<'a> {
        self.chain(Head::Coercion, Self::juxtaposition, |parser| {
            parser.eat(Symbol::Bang).then(|| parser.juxtaposition())
        })
    }

    fn juxtaposition(&mut self) -> Parsed<'a> {
        self.chain(Head::Juxtaposition, Self::power, |parser| {
            let next = parser.peek();
            if !matches!(next.symbol, Symbol::Integer | Symbol::Name | Symbol::Open(_)) {
                return None;
            }
            match (next.gap, parser.context) {
                (Gap::None | Gap::Space, _) | (_, Context::Brackets) => Some(parser.power()),
                (_, Context::Assignment) if next.symbol == Symbol::Open(Bracket::Round) => Some(parser.power()),
                (_, Context::Line | Context::Assignment) => None,
                (_, Context::Relations) => {
                    let why = "this line may start a relation or continue one; put a comma or * before it";
                    Some(Err(Cause::Ambiguous(why.into()).at(parser.slice(next))))
                }
            }
        })
    }

    fn power(&mut self) -> Parsed<'a> {
        let (first, depth) = (self.peek(), self.depth);
        let mut base = self.selection()?;
        loop {
            let next = self.peek();
            // Text copied from a PDF loses its superscripts: `(ab)2`, `b−1`.
            let flattened = self.context == Context::Relations
                && next.gap == Gap::None
                && !matches!(base.head, Head::Power | Head::Integer(_))
                && (next.symbol == Symbol::Integer || next.symbol == Symbol::Minus && self.second() == Symbol::Integer);
            let exponent = if self.eat(Symbol::Superscript) {
                self.node(next, Head::Integer(lexer::integer_value(self.slice(next))?), Vec::new())
            } else if flattened || self.eat(Symbol::Caret) {
                let context = std::mem::replace(&mut self.context, Context::Brackets);
                let exponent = match self.peek().symbol {
                    Symbol::Minus => self.prefixed(Head::Negative, Self::exponent),
                    _ => self.exponent(),
                };
                self.context = context;
                exponent?
            } else {
                break;
            };
            self.descend()?;
            base = self.node(first, Head::Power, vec![base, exponent]);
        }
        self.depth = depth;
        Ok(base)
    }

    /// In `a^b(ab)` and `a^b[a,b]` the exponent ends at the bracket.
    fn exponent(&mut self) -> Parsed<'a> {
        let first = self.peek();
        let following = self.tokens[self.next..].iter().skip(1).map(|token| token.symbol);
        let is_indexed = following.take(2).eq([Symbol::Open(Bracket::Square), Symbol::Integer]);
        if self.second() != Symbol::Dot && !is_indexed && self.eat(Symbol::Name) {
            return Ok(self.node(first, Head::Name(lexer::plain_name(self.slice(first)).into()), Vec::new()));
        }
        self.selection()
    }

    /// An atom with its members, methods and indices.
    fn selection(&mut self) -> Parsed<'a> {
        let (first, depth) = (self.peek(), self.depth);
        let mut value = self.atom()?;
        loop {
            let next = self.peek();
            let (head, args) = if self.eat(Symbol::Dot) {
                let member = self.atom()?;
                match member.head {
                    Head::Call(_) if matches!(value.name(), Some("gap" | "libgap")) => (member.head, member.args),
                    Head::Call(_) => (member.head, [value].into_iter().chain(member.args).collect()),
                    _ => (Head::Member, vec![value, member]),
                }
            } else if (next.symbol, next.gap) == (Symbol::Open(Bracket::Square), Gap::None)
                && self.context != Context::Relations
                && matches!(value.head, Head::Name(_) | Head::Call(_))
            {
                (Head::Index, [value].into_iter().chain(self.atom()?.args).collect())
            } else {
                break;
            };
            self.descend()?;
            value = self.node(first, head, args);
        }
        self.depth = depth;
        Ok(value)
    }

    fn atom(&mut self) -> Parsed<'a> {
        let first = self.peek();
        let text = self.slice(first);
        let head = match first.symbol {
            Symbol::Integer => Head::Integer(lexer::integer_value(text)?),
            Symbol::Text => Head::Text,
            Symbol::Name => return self.named(),
            Symbol::Open(bracket) => return self.bracketed(first, bracket, ""),
            _ => return Err(expected("a name, a number or an opening bracket", text)),
        };
        self.next += 1;
        Ok(self.node(first, head, Vec::new()))
    }

    /// A name, a call, or Magma's and Sage's `F<…>` and `F.<…>`.
    fn named(&mut self) -> Parsed<'a> {
        let first = self.peek();
        let name = lexer::plain_name(self.slice(first));
        self.next += 1;
        if self.second() == Symbol::Open(Bracket::Angle) {
            self.eat(Symbol::Dot);
        }
        let next = self.peek();
        let may_call = self.context != Context::Relations || WORD_FUNCTIONS.contains(&name.as_str());
        match next.symbol {
            _ if next.gap == Gap::LineBreak && self.context == Context::Line => {}
            Symbol::Open(Bracket::Angle) => return self.bracketed(first, Bracket::Angle, &name),
            Symbol::Open(Bracket::Round) if may_call => {
                let arguments = self.bracketed(first, Bracket::Round, "")?;
                let args = if arguments.head == Head::Tuple { arguments.args } else { vec![arguments] };
                return Ok(self.node(first, if name == "rec" { Head::Record } else { Head::Call(name.into()) }, args));
            }
            _ => {}
        }
        Ok(self.node(first, Head::Name(name.into()), Vec::new()))
    }

    fn bracketed(&mut self, first: Token, bracket: Bracket, name: &str) -> Parsed<'a> {
        self.descend()?;
        let (opening, outer) = (self.peek(), self.context);
        self.next += 1;
        if outer != Context::Relations {
            self.context = Context::Brackets;
        }
        let mut args = self.members(bracket, false)?;
        let mut head = match bracket {
            Bracket::Curly if args.iter().any(|arg| matches!(arg.head, Head::Entry(_))) => Head::Record,
            Bracket::Curly if args.len() == 1 => Head::Tuple,
            Bracket::Square | Bracket::Curly => Head::List,
            Bracket::Round | Bracket::Angle => Head::Tuple,
        };
        if bracket == Bracket::Angle || self.peek().symbol == Symbol::Bar {
            head = Head::Angle(name.into());
            args = vec![self.node(opening, Head::List, args)];
            let divider = self.peek();
            if self.eat(Symbol::Bar) || self.eat(Symbol::Colon) || self.eat(Symbol::Semicolon) {
                if !matches!(name, "PermutationGroup" | "MatrixGroup" | "sub") {
                    self.context = Context::Relations;
                }
                let right = self.members(bracket, true)?;
                args.push(self.node(divider, Head::List, right));
            }
        }
        if !self.eat(Symbol::Close(bracket)) {
            return Err(match self.peek() {
                end if end.symbol == Symbol::End => {
                    Cause::Expected { expected: "this bracket to be closed", found: "the end of the input".into() }
                        .at(self.slice(opening))
                }
                other => expected("a comma or the closing bracket", self.slice(other)),
            });
        }
        self.context = outer;
        self.depth -= 1;
        Ok(self.node(first, head, args))
    }

    fn members(&mut self, bracket: Bracket, allow_semicolons: bool) -> Result<Vec<Expr<'a>>, InputError> {
        let mut members = Vec::new();
        while !matches!(self.peek().symbol, Symbol::Close(_) | Symbol::Bar | Symbol::End) {
            let first = self.peek();
            members.push(if bracket == Bracket::Curly && self.second() == Symbol::Colon {
                self.next += 1;
                let key = lexer::plain_name(self.slice(first).trim_matches(['"', '\''])).to_lowercase();
                self.prefixed(Head::Entry(key.into()), Self::equation)?
            } else {
                self.equation()?
            });
            if !(self.eat(Symbol::Comma) || allow_semicolons && self.eat(Symbol::Semicolon)) {
                break;
            }
        }
        Ok(members)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shape(expr: &Expr) -> String {
        match expr.args.len() {
            0 => expr.text.into(),
            _ => format!("{:?}[{}]", expr.head, expr.args.iter().map(shape).collect::<Vec<_>>().join(" ")),
        }
    }

    fn shapes(text: &str) -> Vec<String> {
        statements(text).unwrap().iter().map(shape).collect()
    }

    #[test]
    fn powers_bind_before_juxtaposition_and_products() {
        assert_eq!(
            shapes("a^-1 b*F.1^F.2"),
            ["Product[Juxtaposition[Power[a Negative[1]] b] Power[Member[F 1] Member[F 2]]]"]
        );
    }

    #[test]
    fn a_line_break_separates_only_outside_brackets() {
        assert_eq!(shapes("(1)\n(2)"), ["Tuple[1]", "Tuple[2]"]);
        assert_eq!(shapes("[(1)\n(2)]"), ["List[Juxtaposition[Tuple[1] Tuple[2]]]"]);
    }

    #[test]
    fn nesting_is_limited() {
        let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
        assert!(statements(&nested(MAX_DEPTH)).is_ok());
        for text in [nested(MAX_DEPTH + 1), "a^".repeat(100_000) + "a", "a.".repeat(100_000) + "a"] {
            assert_eq!(statements(&text).unwrap_err().to_string(), TOO_DEEP.to_string());
        }
    }
}
