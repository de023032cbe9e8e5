//! Exact results from their residues modulo several transform primes.

use crate::lanes::{combine, vectorized, Factor, Lanes};
use crate::modint::gcd_and_inverse;

/// The largest primes below 2^30 that have transforms of length [`LONGEST`]. Each is above 2^29.74, and the first
/// three hold a sum of `LONGEST` products of 32-bit words.
pub const PRIMES: [u32; 6] = [998244353, 985661441, 943718401, 935329793, 918552577, 897581057];

/// The longest transform modulo all of [`PRIMES`].
pub const LONGEST: usize = 1 << 25;

/// Garner's method: turns `residues(i)`, modulo prime `i`, into the digits d of d0 + p0 (d1 + p1 (d2 + ...)).
pub fn mixed_radix(count: usize, mut residues: impl FnMut(usize) -> Vec<u32>) -> Vec<Vec<u32>> {
    let mut digits: Vec<Vec<u32>> = Vec::new();
    for (i, &prime) in PRIMES[..count].iter().enumerate() {
        let mut row = residues(i);
        for (lower, &radix) in digits.iter().zip(&PRIMES) {
            let inverse = Factor::new(gcd_and_inverse(radix, prime).1 as u64, prime);
            vectorized!(V => {
                let (p, by) = (V::splat(prime), inverse.spread());
                combine(&mut row, lower, #[inline(always)] move |x: V, y| x.add(p.add(p)).sub(y).times(by, p).shrink(p))
            });
        }
        digits.push(row);
    }
    digits
}

/// The numbers whose residues modulo the first three primes are given, brought below `modulus` by `reduce`.
pub fn recover(modulus: u32, reduce: impl Fn(u64) -> u32, residues: impl FnMut(usize) -> Vec<u32>) -> Vec<u32> {
    let mut digits = mixed_radix(3, residues);
    let (mut low, radix) = (digits.remove(0), PRIMES[0] as u64);
    let square = radix * PRIMES[1] as u64 % modulus as u64;
    for ((x, &middle), &high) in low.iter_mut().zip(&digits[0]).zip(&digits[1]) {
        *x = reduce(*x as u64 + middle as u64 * radix + high as u64 * square);
    }
    low
}
