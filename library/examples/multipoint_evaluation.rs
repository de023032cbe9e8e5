// The values of f at m points.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m) = input.read();
    let f: Poly<M> = input.vec(n).into();
    out.line(f.eval_many(&input.vec(m)));
}
