//! What must hold for any bytes at all.

use wedcheck::Certificate;

/// Nothing panics, and what can be decoded comes back unchanged from both encodings.
pub fn exercise(bytes: &[u8]) {
    let Ok(certificate) = Certificate::from_bytes(bytes) else { return };
    for encoded in [certificate.to_binary(), certificate.to_json().into_bytes()] {
        assert_eq!(Certificate::from_bytes(&encoded).as_ref(), Ok(&certificate));
    }
    if let Ok(verdict) = wedcheck::verify(&certificate) {
        assert!(verdict.to_string().contains(&certificate.digest()));
        assert_eq!(verdict.components.iter().map(|component| component.dimension).sum::<usize>(), verdict.order);
    }
}
