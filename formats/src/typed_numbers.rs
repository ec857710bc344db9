//! Reads numbers as people type them, on a command line or in a form.

/// `1000000`, `1_000_000`, `1,000,000`, `1e6` or `2.5e6`, exactly.
pub fn whole(text: &str) -> Result<u64, String> {
    let unreadable = || "expected a whole number such as 1000000, 1_000_000 or 1e6".to_string();
    if text.starts_with('-') {
        return Err("it cannot be negative".into());
    }
    // `1,5` may be a decimal comma or a list, and is not fifteen.
    if text.split(',').skip(1).any(|group| group.len() != 3) {
        return Err(unreadable());
    }
    let plain = text.trim_start_matches('+').replace([',', '_'], "");
    let (mantissa, exponent) = plain.split_once(['e', 'E']).unwrap_or((&plain, "0"));
    let (units, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{units}{}", fraction.trim_end_matches('0'));
    let exponent: u32 = exponent.parse().map_err(|_| unreadable())?;
    let shift = exponent.checked_sub((digits.len() - units.len()) as u32).ok_or_else(unreadable)?;
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(unreadable());
    }
    let value =
        digits.parse::<u64>().ok().and_then(|value| value.checked_mul(10u64.checked_pow(shift)?));
    value.ok_or_else(|| "it is too large".into())
}

/// A whole number from 1.
pub fn positive(text: &str) -> Result<u64, String> {
    whole(text)
        .and_then(|value| if value == 0 { Err("it must be at least 1".into()) } else { Ok(value) })
}

/// A board size, or another count that fits 32 bits.
pub fn size(text: &str) -> Result<u32, String> {
    positive(text)?.try_into().map_err(|_| "it is too large: the most is 4,294,967,295".into())
}

#[test]
fn whole_numbers_are_exact() {
    for text in ["1000000", "1_000_000", "1,000,000", "1e6", "1E+6", "0.1e7", "1000000.0"] {
        assert_eq!(whole(text), Ok(1_000_000), "{text}");
    }
    assert_eq!(whole("18446744073709551615"), Ok(u64::MAX));
    for text in
        ["", "-1", "1.5", "1,5", "1e-1", "e6", "1e99", "nan", "0x10", "18446744073709551616"]
    {
        assert!(whole(text).is_err(), "{text}");
    }
}
