// RNG (CodeChef): term n, counted from 1, of a linear recurrence. Input: k n, the first terms, the coefficients.
use poly::prelude::*;
type M = ModInt<104857601>;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (k, n): (usize, u64) = input.read();
    let first: Vec<M> = input.vec(k);
    let coeffs: Vec<M> = input.vec(k);
    out.line(kth_term(&first, &coeffs, n - 1));
}
