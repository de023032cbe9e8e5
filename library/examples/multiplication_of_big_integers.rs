// Products of signed decimal integers.
use poly::prelude::*;

fn main() {
    let mut input = Reader::stdin();
    let mut out = Writer::stdout();
    for _ in 0..input.read::<usize>() {
        let (a, b): (String, String) = input.read();
        out.line(multiply_decimal(&a, &b));
    }
}
