//! Exact results from their residues modulo several transform primes.

use crate::lanes::{factor, shoup, vectorized};
use crate::modint::gcd_and_inverse;

/// The largest primes below 2^30 that have transforms of length [`LONGEST`]. They average over 29.6 bits, and the
/// first three hold a sum of `LONGEST` products of 32-bit words.
pub const PRIMES: [u32; 10] =
    [998244353, 985661441, 943718401, 935329793, 918552577, 897581057, 880803841, 754974721, 683671553, 666894337];

/// The longest transform modulo all of [`PRIMES`].
pub const LONGEST: usize = 1 << 25;

/// Garner's method: turns `residues(p)`, for the first `count` primes, into the digits d of d0 + p0 (d1 + p1 (d2 + ...)).
pub fn mixed_radix(count: usize, residues: impl Fn(u32) -> Vec<u32>) -> Vec<Vec<u32>> {
    let mut digits: Vec<Vec<u32>> = Vec::new();
    for &p in &PRIMES[..count] {
        let mut row = residues(p);
        for (lower, radix) in digits.iter().zip(PRIMES) {
            let inverse = factor(gcd_and_inverse(radix, p).1 as u64, p);
            vectorized!(_A => for (x, y) in row.iter_mut().zip(lower) {
                let rest = shoup(*x + 2 * p - y, inverse, p);
                *x = rest.min(rest.wrapping_sub(p));
            });
        }
        digits.push(row);
    }
    digits
}

/// The numbers whose residues modulo the first three primes are given, brought below `m` by `reduce`.
pub fn recover(m: u32, reduce: impl Fn(u64) -> u32, residues: impl Fn(u32) -> Vec<u32>) -> Vec<u32> {
    let mut digits = mixed_radix(3, residues);
    let (mut low, radix) = (digits.remove(0), PRIMES[0] as u64);
    let square = radix * PRIMES[1] as u64 % m as u64;
    for ((x, &middle), &high) in low.iter_mut().zip(&digits[0]).zip(&digits[1]) {
        *x = reduce(*x as u64 + middle as u64 * radix + high as u64 * square);
    }
    low
}
