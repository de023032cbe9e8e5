// The distinct roots of f.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let n: usize = input.read();
    let roots = Poly::<M>::from(input.vec(n + 1)).roots();
    out.line(roots.len());
    out.line(roots);
}
