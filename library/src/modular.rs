//! [`ModInt`] as a coefficient.

use crate::crt::{recover, PRIMES};
use crate::field::{Field, Residues};
use crate::modint::ModInt;
use crate::product::multiply_modulo;

impl<const P: u32> Field for ModInt<P> {
    fn zero() -> Self {
        Self(0)
    }
    fn one() -> Self {
        Self::reduce(1)
    }
    fn checked_inv(self) -> Option<Self> {
        Self::checked_inv(self)
    }
    fn from_u64(n: u64) -> Self {
        Self::reduce(n)
    }
    #[track_caller]
    fn nth_root(self, k: u64) -> Option<Self> {
        self.kth_root(k)
    }

    fn multiply_slices(a: &[Self], b: &[Self]) -> Vec<Self> {
        let (m, len) = (Self::modulus(), a.len() + b.len() - 1);
        let residues = Residues(m, std::marker::PhantomData);
        let (a, b) = (residues.words(a), residues.words(b));
        let per_term = if m % 256 == 1 { 7 } else { 30 };
        if a.len().saturating_mul(b.len()) <= per_term * len {
            let term = |k: usize| Self::dot(&a[k.saturating_sub(b.len() - 1)..], &b[..b.len().min(k + 1)]);
            return (0..len).map(term).collect();
        }
        let modulo_prime = |i: usize| multiply_modulo(a, b, PRIMES[i]).unwrap();
        residues.values(multiply_modulo(a, b, m).unwrap_or_else(|| recover(m, |x| Self::reduce(x).0, modulo_prime)))
    }

    fn residues() -> Option<Residues<Self>> {
        Some(Residues(Self::modulus(), std::marker::PhantomData))
    }
}

impl<const P: u32> ModInt<P> {
    /// The sum of `a[i] b[len - 1 - i]`, with two reductions in all.
    fn dot(a: &[u32], b: &[u32]) -> Self {
        let sum: u128 = a.iter().zip(b.iter().rev()).map(|(&x, &y)| (x as u64 * y as u64) as u128).sum();
        Self::reduce((Self::reduce((sum >> 32) as u64).0 as u64) << 32 | sum as u32 as u64)
    }
}
