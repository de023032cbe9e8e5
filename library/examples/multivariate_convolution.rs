// The truncated product of two series in k variables.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let k = input.read();
    let sides: Vec<usize> = input.vec(k);
    let n = sides.iter().product();
    let a: Vec<M> = input.vec(n);
    let b: Vec<M> = input.vec(n);
    out.line(convolve_multivariate(&a, &b, &sides));
}
