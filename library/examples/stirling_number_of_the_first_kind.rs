// Row n of the Stirling numbers of the first kind.
use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    out.line(stirling1_row::<M>(input.read()));
}
