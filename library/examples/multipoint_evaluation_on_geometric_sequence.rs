// The values of f at a, ar, ..., ar^(m - 1).
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m, a, r) = input.read();
    let f: Poly<M> = input.vec(n).into();
    out.line(f.eval_geometric(a, r, m));
}
