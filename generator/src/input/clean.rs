//! Blanks out what is not part of the group: comments, code fences, prompts and titles.
//!
//! Each character becomes one space, so that lines and columns stay those of the user's file.

const PROMPTS: [&str; 6] = ["gap>", "brk>", "sage:", "julia>", "magma>", ">>>"];
const CONTINUATION_PROMPTS: [&str; 3] = ["....:", "...", ">"];

/// What Sage prints before the generators, on the same line.
const PREAMBLES: [&str; 2] = ["Permutation Group with generators", "Finitely presented group"];

fn blank(piece: &str) -> impl Iterator<Item = char> {
    piece.chars().map(|c| if c == '\n' { c } else { ' ' })
}

/// The text with Unix line ends, and with no comments or code fences.
pub(super) fn without_comments(text: &str) -> String {
    let text = without_colours(text.trim_start_matches('\u{feff}')).replace("\r\n", "\n").replace('\r', "\n");
    let mut kept = String::with_capacity(text.len());
    let mut rest = text.as_str();
    while let Some(start) = rest.find(['#', '%', '/', '`', '"']) {
        kept.push_str(&rest[..start]);
        rest = &rest[start..];
        let comment_length = if rest.starts_with("/*") {
            rest.find("*/").map_or(0, |end| end + 2)
        } else if ["#", "%", "//", "```"].iter().any(|mark| rest.starts_with(mark)) {
            rest.find('\n').unwrap_or(rest.len())
        } else {
            0
        };
        let length = if comment_length > 0 {
            kept.extend(blank(&rest[..comment_length]));
            comment_length
        } else if rest.starts_with("/*") {
            // Never closed: the parser will point at it.
            break;
        } else {
            let string = rest.strip_prefix('"').and_then(|inside| inside.find(['"', '\n']));
            let length = string.map_or(1, |end| end + 2);
            kept.push_str(&rest[..length]);
            length
        };
        rest = &rest[length..];
    }
    kept + rest
}

/// A logged session keeps the terminal's codes for the colour of the prompt.
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1b[");
    let first = pieces.next();
    let after_codes = pieces.map(|piece| piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';'));
    first.into_iter().chain(after_codes.map(|piece| piece.strip_prefix('m').unwrap_or(piece))).collect()
}

/// The text without the lines of prose at its top, such as Magma and Sage print above generators.
pub(super) fn without_title(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    let mut rest = text.trim_end();
    while let Some((line, _)) = rest.split_once('\n').filter(|(line, _)| is_title(line.trim())) {
        kept.extend(blank(&rest[..=line.len()]));
        rest = &rest[line.len() + 1..];
    }
    let after = PREAMBLES.iter().find_map(|preamble| rest.trim_start().strip_prefix(preamble)).unwrap_or(rest);
    kept.extend(blank(&rest[..rest.len() - after.len()]));
    kept + after
}

fn is_title(line: &str) -> bool {
    let words = line.split_whitespace().filter(|word| word.len() > 1 && word.chars().all(char::is_alphabetic));
    let is_prose =
        !line.contains(['[', '{', '<', '⟨', '=']) && (line.ends_with(':') || !line.contains('(') && words.count() > 1);
    line.is_empty() || line.starts_with("Order = ") || is_prose
}

/// A session copied from a terminal, as two texts with the layout of the whole.
pub(super) struct Transcript {
    pub commands: String,
    pub last_output: String,
}

impl Transcript {
    /// `None` for a text without prompts.
    pub fn of(text: &str) -> Option<Self> {
        let has_prompt = |line: &str| PROMPTS.iter().any(|prompt| line.trim_start().starts_with(prompt));
        // A `>` alone is Magma's prompt, but further down it may close a presentation.
        if !text.lines().any(has_prompt) && !text.trim_start().starts_with('>') {
            return None;
        }
        let mut commands = String::new();
        let mut last_output = 0..0;
        let (mut offset, mut open_brackets) = (0, 0);
        for line in text.split_inclusive('\n') {
            let mut prompts = PROMPTS.iter().chain(&CONTINUATION_PROMPTS);
            let typed = prompts.find_map(|prompt| line.trim_start().strip_prefix(prompt));
            let command = typed.or((open_brackets > 0 || line.contains(":=")).then_some(line));
            commands.extend(blank(&line[..line.len() - command.map_or(0, str::len)]));
            if let Some(command) = command {
                commands.push_str(command);
                open_brackets += command.matches(['(', '[', '<']).count() as isize;
                open_brackets -= command.matches([')', ']', '>']).count() as isize;
            } else if last_output.end == offset {
                last_output.end += line.len();
            } else if !line.trim().is_empty() {
                last_output = offset..offset + line.len();
            }
            offset += line.len();
        }
        let last_output = blank(&text[..last_output.start]).chain(text[last_output].chars()).collect();
        Some(Self { commands, last_output })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_become_spaces_but_strings_stay() {
        assert_eq!(without_comments("a # é\r\n/* b\rc */ \"#1\" // d"), "a    \n    \n     \"#1\"     ");
    }

    #[test]
    fn a_title_goes_but_a_last_line_stays() {
        assert_eq!(without_title("My group\nS3"), "        \nS3");
        assert_eq!(without_title("My group\n"), "My group");
    }

    #[test]
    fn a_transcript_parts_into_commands_and_the_last_output() {
        let transcript = Transcript::of("gap> f(\n> 1);\n7\ngap> g;\n8\n9\ngap>").unwrap();
        assert_eq!(transcript.commands, "     f(\n  1);\n \n     g;\n \n \n    ");
        assert_eq!(transcript.last_output.trim(), "8\n9");
        assert!(Transcript::of("< a | a^2\n>").is_none());
    }
}
