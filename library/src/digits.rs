//! Parsing of four decimal numbers at a time, with AVX2.

use crate::lanes::avx2::{available, enabled};
use std::arch::x86_64::*;

/// Pushes the numbers that follow the whitespace at `text[at]` while they are plain, up to `most` values in all.
/// Returns the position after the last. Whatever it leaves is for the general reader.
pub fn scan<T>(
    text: &[u8],
    mut at: usize,
    values: &mut Vec<T>,
    most: usize,
    convert: impl Fn(u64) -> Option<T>,
) -> usize {
    if !available() || at < 15 {
        return at;
    }
    // SAFETY: the CPU has the features, and `four_numbers` gets its 80 bytes.
    unsafe {
        enabled(
            #[inline(always)]
            move || {
                while at + 65 <= text.len() && values.len() + 4 <= most {
                    let found = four_numbers(text.as_ptr().add(at + 1));
                    match found.map(|([a, b, c, d], len)| (convert(a), convert(b), convert(c), convert(d), len)) {
                        Some((Some(a), Some(b), Some(c), Some(d), len)) => {
                            values.extend([a, b, c, d]);
                            at += len;
                        }
                        _ => break,
                    }
                }
                at
            },
        )
    }
}

/// Four numbers of 1 to 16 digits with one blank after each, and the length of all that.
///
/// # Safety
/// It needs AVX2, and reads the 16 bytes before `text` and the 64 from it.
#[inline(always)]
unsafe fn four_numbers(text: *const u8) -> Option<([u64; 4], usize)> {
    static LAST_BYTES: [u128; 2] = [0, !0];
    let blanks = |at: usize| {
        let bytes = _mm256_loadu_si256(text.add(at).cast());
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_min_epu8(bytes, _mm256_set1_epi8(32)))) as u32 as u64
    };
    let (mut blanks, mut next, mut spans) = (blanks(0) | blanks(32) << 32, 0, [(0, 0); 4]);
    for span in &mut spans {
        let end = blanks.trailing_zeros() as usize;
        if end == 64 || end.wrapping_sub(next + 1) >= 16 {
            return None;
        }
        (*span, next, blanks) = ((end, end - next), end + 1, blanks & (blanks - 1));
    }
    let digits = |[low, high]: [(usize, usize); 2]| {
        let masks = LAST_BYTES.as_ptr().cast::<u8>();
        let bytes = _mm256_loadu2_m128i(text.sub(16).add(high.0).cast(), text.sub(16).add(low.0).cast());
        let mask = _mm256_loadu2_m128i(masks.add(high.1).cast(), masks.add(low.1).cast());
        _mm256_and_si256(_mm256_xor_si256(bytes, _mm256_set1_epi8(48)), mask)
    };
    let (x, y) = (digits([spans[0], spans[2]]), digits([spans[1], spans[3]]));
    if _mm256_movemask_epi8(_mm256_adds_epu8(_mm256_max_epu8(x, y), _mm256_set1_epi8(118))) != 0 {
        return None;
    }
    let fours = |x| _mm256_madd_epi16(_mm256_maddubs_epi16(x, _mm256_set1_epi16(0x10a)), _mm256_set1_epi32(0x10064));
    let eights = _mm256_madd_epi16(_mm256_packus_epi32(fours(x), fours(y)), _mm256_set1_epi32(0x12710));
    let high = _mm256_mul_epu32(eights, _mm256_set1_epi32(100_000_000));
    Some((std::mem::transmute::<__m256i, [u64; 4]>(_mm256_add_epi64(high, _mm256_srli_epi64(eights, 32))), next))
}
