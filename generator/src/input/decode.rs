//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::Cause;

/// The text, and a remark if its encoding had to be guessed.
pub(super) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>), Cause> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(Cause::NotText("it is a workbook or an archive; save the table as CSV"));
    }
    let (encoding, bytes) = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, length)), _) => (encoding, &bytes[length..]),
        (None, [1..=255, 0, ..]) => (UTF_16LE, bytes),
        (None, [0, 1..=255, ..]) => (UTF_16BE, bytes),
        (None, _) => (encoding_rs::UTF_8, bytes),
    };
    let (text, remark) = match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) => (text, None),
        None if encoding == encoding_rs::UTF_8 => (
            WINDOWS_1252.decode_without_bom_handling(bytes).0,
            Some("the input is not UTF-8; it was read as Windows-1252"),
        ),
        None => return Err(Cause::NotText("it starts as UTF-16 but does not go on so; save it as UTF-8")),
    };
    if text.contains('\0') {
        return Err(Cause::NotText("it holds a NUL character; save it as UTF-8"));
    }
    Ok((text, remark))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_utf8_and_utf16_with_or_without_a_mark() {
        for bytes in
            [&b"C\xc2\xb2"[..], b"\xef\xbb\xbfC\xc2\xb2", b"\xff\xfeC\0\xb2\0", b"\xfe\xff\0C\0\xb2", b"C\0\xb2\0"]
        {
            assert_eq!(decode(bytes), Ok(("C²".into(), None)));
        }
    }

    #[test]
    fn says_when_it_guesses_a_code_page() {
        assert_eq!(decode(b"r\xb2"), Ok(("r²".into(), Some("the input is not UTF-8; it was read as Windows-1252"))));
    }

    #[test]
    fn refuses_what_is_not_text() {
        for (bytes, word) in [(&b"PK\x03\x04"[..], "workbook"), (b"\xff\xfeC\0\0\xd8", "UTF-16"), (b"C2\0", "NUL")] {
            assert!(matches!(decode(bytes), Err(Cause::NotText(why)) if why.contains(word)));
        }
    }
}
