//! Splits text into tokens, giving the ASCII, Unicode and LaTeX spellings of a symbol the same one.

use crate::input::error::{Cause, InputError, expected};

/// Enough for a table of order 3,000 in brackets, and a bound on the memory of the tree.
const MAX_TOKENS: usize = 20_000_000;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const FONTS: [&str; 7] =
    ["\\mathbb{", "\\mathbf{", "\\mathrm{", "\\mathsf{", "\\mathfrak{", "\\operatorname{", "\\text{"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Integer,
    Superscript,
    Name,
    Text,
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    Colon,
    Bar,
    Dot,
    Assign,
    Equals,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Bang,
    /// `mod` or `over`, before a field.
    Over,
    End,
}

/// What lies between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    LineBreak,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub symbol: Symbol,
    pub gap: Gap,
    pub start: u32,
    pub end: u32,
}

/// The tokens of `text`, ending with [`Symbol::End`].
pub(super) fn tokens(text: &str) -> Result<Vec<Token>, InputError> {
    let mut tokens: Vec<Token> = Vec::new();
    let (mut start, mut gap, mut open_angles) = (0, Gap::LineBreak, 0u32);
    while start < text.len() {
        let rest = &text[start..];
        // Between angle brackets x is a generator; elsewhere it may be the sign of a direct product.
        let allow_times = open_angles == 0;
        let after_factor = tokens.last().is_some_and(|last| {
            matches!(last.symbol, Symbol::Integer | Symbol::Superscript | Symbol::Name | Symbol::Close(_))
        });
        let (symbol, length) = if allow_times && after_factor && starts_with_times(rest) {
            (Some(Symbol::Times), 1)
        } else {
            scan(rest, allow_times)?
        };
        match symbol {
            Some(Symbol::Open(Bracket::Angle)) => open_angles += 1,
            Some(Symbol::Close(Bracket::Angle)) => open_angles = open_angles.saturating_sub(1),
            _ => {}
        }
        if let Some(symbol) = symbol {
            tokens.push(Token { symbol, gap, start: start as u32, end: (start + length) as u32 });
            gap = Gap::None;
        } else if !rest.starts_with("\\\n") {
            gap = gap.max(if rest.starts_with('\n') || rest.starts_with("\\\\") { Gap::LineBreak } else { Gap::Space });
        }
        if tokens.len() > MAX_TOKENS {
            return Err(Cause::Limit("the input has more than 20 million symbols").into());
        }
        start += length;
    }
    let end = tokens.last().map_or(0, |last| last.end);
    tokens.push(Token { symbol: Symbol::End, gap, start: end, end });
    Ok(tokens)
}

/// The symbol at the start of `rest`, or `None` for white space, and its length.
fn scan(rest: &str, allow_times: bool) -> Result<(Option<Symbol>, usize), InputError> {
    let first = rest.chars().next().unwrap_or(' ');
    let (this, after) = rest.split_at(first.len_utf8());
    let symbol = match first {
        '0'..='9' => return Ok((Some(Symbol::Integer), run(rest, |c| c.is_ascii_digit()))),
        '⁻' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' => {
            return Ok((Some(Symbol::Superscript), this.len() + run(after, |c| SUPERSCRIPTS.contains(&c))));
        }
        '"' | '\'' | '“' | '‘' => {
            let closers: &[char] = if matches!(first, '"' | '“') { &['"', '”'] } else { &['\'', '’'] };
            let inside = after.split_inclusive(closers).next().filter(|inside| inside.ends_with(closers));
            let inside = inside.ok_or_else(|| expected("a string that is closed", rest))?;
            return Ok((Some(Symbol::Text), this.len() + inside.len()));
        }
        '\\' => return Ok(latex_command(rest, allow_times)),
        ':' if after.starts_with('=') => return Ok((Some(Symbol::Assign), 2)),
        '*' if after.starts_with('*') => return Ok((Some(Symbol::Caret), 2)),
        '(' => Symbol::Open(Bracket::Round),
        ')' => Symbol::Close(Bracket::Round),
        '[' => Symbol::Open(Bracket::Square),
        ']' => Symbol::Close(Bracket::Square),
        '{' => Symbol::Open(Bracket::Curly),
        '}' => Symbol::Close(Bracket::Curly),
        '<' | '⟨' | '\u{2329}' | '\u{3008}' | '‹' => Symbol::Open(Bracket::Angle),
        '>' | '⟩' | '\u{232a}' | '\u{3009}' | '›' => Symbol::Close(Bracket::Angle),
        ',' => Symbol::Comma,
        ';' => Symbol::Semicolon,
        ':' | '⋊' | '⋉' => Symbol::Colon,
        '|' | '∣' | '│' => Symbol::Bar,
        '.' if after.starts_with(|c: char| c.is_alphanumeric() || c == '<') => Symbol::Dot,
        '=' | '≅' => Symbol::Equals,
        '+' => Symbol::Plus,
        '-' | '−' | '–' | '‐' | '‑' => Symbol::Minus,
        '*' | '×' | '·' | '⋅' | '∗' => Symbol::Times,
        '/' => Symbol::Slash,
        '^' | 'ˆ' => Symbol::Caret,
        '!' => Symbol::Bang,
        '.' if after.trim_start_matches([' ', '$']).starts_with(['\n', '\\'])
            || after.trim_start_matches([' ', '$']).is_empty() =>
        {
            return Ok((None, 1));
        }
        '$' | '&' | '~' | '`' | '\u{200b}' | '\u{2061}'..='\u{2063}' | '\u{feff}' => return Ok((None, this.len())),
        _ if first.is_whitespace() => return Ok((None, this.len())),
        _ if first.is_alphabetic() => {
            let length = name_length(rest, this.len(), allow_times);
            return Ok((
                Some(if matches!(&rest[..length], "mod" | "over") { Symbol::Over } else { Symbol::Name }),
                length,
            ));
        }
        _ => return Err(expected("a name, a number or a bracket", this)),
    };
    Ok((Some(symbol), this.len()))
}

fn latex_command(rest: &str, allow_times: bool) -> (Option<Symbol>, usize) {
    let letters = rest[1..].find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len() - 1);
    let length = 1 + if letters > 0 { letters } else { rest[1..].chars().next().map_or(0, char::len_utf8) };
    let with_argument = || rest.find('}').map_or(rest.len(), |end| end + 1);
    let symbol = match &rest[1..length] {
        "langle" => Symbol::Open(Bracket::Angle),
        "rangle" => Symbol::Close(Bracket::Angle),
        "{" => Symbol::Open(Bracket::Curly),
        "}" => Symbol::Close(Bracket::Curly),
        "mid" | "vert" | "|" => Symbol::Bar,
        "colon" | "rtimes" | "ltimes" => Symbol::Colon,
        "times" | "cdot" => Symbol::Times,
        "cong" | "simeq" => Symbol::Equals,
        "begin" | "end" => return (None, with_argument()),
        "left" | "right" | "middle" | "quad" | "qquad" | "big" | "bigl" | "bigr" | "bigm" | "Big" | "Bigl" | "Bigr" => {
            return (None, length);
        }
        _ if letters == 0 => return (None, length),
        _ if FONTS.iter().any(|font| rest.starts_with(font)) => {
            return (Some(Symbol::Name), name_length(rest, with_argument(), allow_times));
        }
        _ => return (Some(Symbol::Name), name_length(rest, length, allow_times)),
    };
    (Some(symbol), length)
}

/// The length of the run of such characters, across the breaks that GAP puts into long lines.
fn run(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    let mut rest = text.trim_start_matches(&belongs);
    while let Some(next) = rest.strip_prefix("\\\n").filter(|next| next.starts_with(&belongs)) {
        rest = next.trim_start_matches(&belongs);
    }
    text.len() - rest.len()
}

/// The length of the name of which `length` bytes are already read.
fn name_length(text: &str, mut length: usize, allow_times: bool) -> usize {
    while let Some(next) = text[length..].chars().next() {
        let rest = &text[length..];
        let after_number = text[..length].ends_with(|c: char| c.is_numeric() || c == '}');
        if allow_times && after_number && starts_with_times(rest) {
            break;
        }
        length += match rest.strip_prefix("_{") {
            Some(subscript) => {
                let inside = run(subscript, char::is_alphanumeric);
                if !subscript[inside..].starts_with('}') {
                    break;
                }
                inside + 3
            }
            None if next.is_alphabetic() && next != 'ˆ' || matches!(next, '0'..='9' | '₀'..='₉' | '_' | '\'' | '′') => {
                next.len_utf8()
            }
            None => break,
        };
    }
    length
}

/// Whether `rest` starts with the x of `Q8xC7` or `8.4 x 7.1`.
fn starts_with_times(rest: &str) -> bool {
    rest.strip_prefix(['x', 'X']).is_some_and(|after| {
        let mut next = after.trim_start().chars();
        match next.next() {
            Some('(' | '\\') => true,
            Some('0'..='9') => after.starts_with(' '),
            Some(letter) => {
                letter.is_uppercase() || letter.is_alphabetic() && next.next().is_some_and(char::is_numeric)
            }
            None => false,
        }
    })
}

/// The value of an [`Symbol::Integer`] or a [`Symbol::Superscript`].
pub(super) fn integer_value(token: &str) -> Result<i64, InputError> {
    if token == "⁻" {
        return Err(expected("an exponent", token));
    }
    let digit =
        |c: char| c.to_digit(10).map(i64::from).or_else(|| SUPERSCRIPTS.iter().position(|&s| s == c).map(|d| d as i64));
    let size = token.chars().filter_map(digit).try_fold(0i64, |value, digit| value.checked_mul(10)?.checked_add(digit));
    let size = size.ok_or_else(|| Cause::Limit("the number is too large").at(token))?;
    Ok(if token.starts_with('⁻') { -size } else { size })
}

/// A name without its markup: `\mathrm{SL}_{2}` is `SL2`.
pub(super) fn plain_name(token: &str) -> String {
    let token = FONTS.iter().find_map(|font| token.strip_prefix(font)).unwrap_or(token);
    let plain = |c| match c {
        '\\' | '_' | '{' | '}' | ' ' => None,
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '′' => Some('\''),
        'ℤ' => Some('Z'),
        _ if c.is_control() => None,
        _ => Some(c),
    };
    token.chars().filter_map(plain).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pieces(text: &str) -> Vec<&str> {
        let tokens = tokens(text).unwrap();
        tokens[..tokens.len() - 1].iter().map(|token| &text[token.start as usize..token.end as usize]).collect()
    }

    #[test]
    fn x_is_a_product_sign_only_outside_angle_brackets() {
        assert_eq!(pieces("Q8xC7 x S3"), ["Q8", "x", "C7", "x", "S3"]);
        assert_eq!(pieces("<y1xY>"), ["<", "y1xY", ">"]);
    }

    #[test]
    fn latex_spacing_is_skipped() {
        assert_eq!(
            pieces(r"$\left\langle x_{1}\,\mid x_1⁻¹² \right\rangle$."),
            [r"\langle", "x_{1}", r"\mid", "x_1", "⁻¹²", r"\rangle"]
        );
    }

    #[test]
    fn tokens_have_plain_values() {
        assert_eq!(integer_value("⁻¹²"), Ok(-12));
        assert_eq!(integer_value(pieces("1\\\n23")[0]), Ok(123));
        assert_eq!(plain_name(r"\mathrm{SL}_{2}"), "SL2");
        assert_eq!(plain_name("x₁₀"), "x10");
    }
}
