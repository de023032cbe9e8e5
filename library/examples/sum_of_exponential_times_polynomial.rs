// The sum of r^i i^d over i below n.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (r, d, n): (M, usize, u64) = input.read();
    out.line(exp_poly_sum(r, &integer_powers(d as u64, d + 1), n));
}
