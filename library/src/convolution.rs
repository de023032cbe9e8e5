//! The product of two slices, by the best method for their type and lengths.

use crate::crt::LONGEST;
use crate::karatsuba::by_halves;
use crate::ring::Ring;

/// The coefficients of the product: `a.len() + b.len() - 1` values, or none if either slice is empty.
///
/// It takes O(n log m) for lengths n >= m with any modulus and with integers, which wrap; O(n log n) with `f64`; and
/// Karatsuba's time with other types, and with 128-bit integers whose unwrapped results could pass 176 bits.
///
/// ```
/// use poly::prelude::*;
/// let a = [1, 2, 3].map(ModInt998244353::new);
/// assert_eq!(convolve(&a, &a), [1, 4, 10, 12, 9].map(ModInt998244353::new));
/// ```
pub fn convolve<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    if a.is_empty() || b.is_empty() {
        Vec::new()
    } else if a.len() + b.len() > LONGEST {
        by_halves(a, b, convolve)
    } else {
        T::product_of(a, b)
    }
}
