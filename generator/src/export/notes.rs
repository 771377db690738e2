//! The unverified text of a certificate, made harmless.

/// The start of a text, on one line, without anything that steers a terminal or the direction of writing.
pub fn printable(text: &str, longest: usize) -> String {
    // Rust's own escaping knows which characters are invisible.
    let is_visible = |c: char| "\"'\\".contains(c) || c.escape_debug().len() == 1;
    let mut characters = text.chars().map(|c| if is_visible(c) { c } else { char::REPLACEMENT_CHARACTER });
    let start: String = characters.by_ref().take(longest).collect();
    if characters.next().is_some() { start + "…" } else { start }
}
