// The inverse of a series in two variables.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m) = input.read();
    let f: Vec<Vec<M>> = (0usize..n).map(|_| input.vec(m)).collect();
    out.lines(inv_bivariate(&f));
}
