// Terms k to k + m - 1 of a linear recurrence.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (d, k, m) = input.read();
    let first: Vec<M> = input.vec(d);
    let coeffs: Vec<M> = input.vec(d);
    out.line(consecutive_terms(&first, &coeffs, k, m));
}
