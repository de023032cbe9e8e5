// The product of two sequences modulo 10^9 + 7.
use poly::prelude::*;
type M = ModInt1000000007;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, m) = input.read();
    let a: Vec<M> = input.vec(n);
    let b: Vec<M> = input.vec(m);
    out.line(convolve(&a, &b));
}
