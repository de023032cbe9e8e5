// The number of subsets with each sum from 1 to t.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    let (n, t) = input.read();
    out.line(&count_subset_sums::<M>(&input.vec(n), t)[1..]);
}
