//! The built-in integers as coefficients, with exact products.

use crate::crt::{mixed_radix, PRIMES};
use crate::karatsuba::karatsuba;
use crate::memory::reserve;
use crate::product::multiply_modulo;
use crate::ring::Ring;

macro_rules! wrapping_rings {
    ($($int:ident $signed:ident)*) => {$(
        impl Ring for $int {
            fn integer(n: u64) -> Self {
                n as Self
            }
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
            fn by(self, other: Self) -> Self {
                self.wrapping_mul(other)
            }
            fn product_of(a: &[Self], b: &[Self]) -> Vec<Self> {
                multiply_integers(a, b, |x| x as $signed as i128)
            }
        }
    )*};
}
wrapping_rings!(i32 i32 u32 i32 i64 i64 u64 i64 isize isize usize isize i128 i128 u128 i128);

/// The exact product of 64-bit integers, signed or not, with 128-bit results; in O(n log n).
///
/// # Panics
/// If a result does not fit an `i128`.
///
/// ```
/// assert_eq!(poly::convolve_i128(&[i64::MAX, 1], &[4, -1]), [4 * i64::MAX as i128, 4 - i64::MAX as i128, -1]);
/// ```
#[track_caller]
pub fn convolve_i128<T: Copy + Into<i128>>(a: &[T], b: &[T]) -> Vec<i128> {
    let [a, b] = [a, b].map(|x| x.iter().map(|&x| x.into()).collect::<Vec<i128>>());
    let product = crate::convolution::convolve(&a, &b);
    if bits_of_product(&a, &b, |x| x) > 127 {
        // A wrapped result is off by a multiple of 2^128, which a prime product above that multiple exposes.
        for p in [PRIMES[0], PRIMES[1], PRIMES[2], PRIMES[3], PRIMES[4], PRIMES[5]] {
            let words = |x: &[i128]| x.iter().map(|x| x.rem_euclid(p as i128) as u32).collect::<Vec<u32>>();
            let exact = multiply_modulo(&words(&a), &words(&b), p);
            assert!(exact == Some(words(&product)), "a coefficient of the product does not fit an i128");
        }
    }
    product
}

/// Every coefficient of the product is at most 2 to this power in size.
fn bits_of_product<T: Copy>(a: &[T], b: &[T], widen: impl Fn(T) -> i128) -> u32 {
    let bits = |x: &[T]| 128 - x.iter().fold(0, |all, &x| all | widen(x) ^ widen(x) >> 127).leading_zeros();
    bits(a) + bits(b) + a.len().min(b.len()).next_power_of_two().trailing_zeros()
}

/// The product modulo as few primes as hold it, with a bit for its sign and one to tell that sign by the top digit.
fn multiply_integers<T: Ring>(a: &[T], b: &[T], widen: impl Fn(T) -> i128 + Copy) -> Vec<T> {
    let count = (bits_of_product(a, b, widen) as usize + 2) * 4 / 119 + 1;
    if count > PRIMES.len() || a.len().min(b.len()) <= 32 * count {
        return karatsuba(a, b);
    }
    let digits = mixed_radix(count, |i| {
        let p = PRIMES[i];
        let words = |x: &[T]| {
            let mut words = reserve(x.len());
            words.extend(x.iter().map(|&x| match widen(x) {
                x if x as i64 as i128 == x => (x as i64).rem_euclid(p as i64) as u32,
                x => x.rem_euclid(p as i128) as u32,
            }));
            words
        };
        multiply_modulo(&words(a), &words(b), p).unwrap()
    });
    let (top, integer) = (PRIMES[count - 1], |x: u32| T::integer(x as u64));
    let mut product = reserve(digits[0].len());
    product.extend(digits[count - 1].iter().map(|&x| integer(x).minus(integer(if x > top / 2 { top } else { 0 }))));
    for (row, &radix) in digits[..count - 1].iter().zip(&PRIMES).rev() {
        product.iter_mut().zip(row).for_each(|(x, &digit)| *x = x.by(integer(radix)).plus(integer(digit)));
    }
    product
}
