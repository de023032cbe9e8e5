// Column k of the Stirling numbers of the second kind, from row k to row n.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, k) = input.read();
    out.line(&stirling2_column::<M>(n, k)[k..]);
}
