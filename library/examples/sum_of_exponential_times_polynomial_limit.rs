// The sum of r^i i^d over all i.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (r, d): (M, usize) = input.read();
    out.line(exp_poly_limit(r, &integer_powers(d as u64, d + 1)));
}
