// Term k of a linear recurrence.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (d, k) = input.read();
    let first: Vec<M> = input.vec(d);
    let coeffs: Vec<M> = input.vec(d);
    out.line(kth_term(&first, &coeffs, k));
}
