//! Polynomials and power series for competitive programming.
//!
//! ```
//! use poly::prelude::*;
//! type M = ModInt998244353;
//!
//! let die: Poly<M> = poly![0, 1, 1, 1, 1, 1, 1];
//! assert_eq!(die.pow(3, 19).coeff(10), M::new(27));
//! ```

#![warn(missing_docs, clippy::undocumented_unsafe_blocks)]
#![allow(clippy::precedence, clippy::needless_range_loop)]

mod bulk;
mod convolution;
mod crt;
#[cfg(target_arch = "x86_64")]
mod digits;
mod division;
mod field;
mod integers;
mod karatsuba;
mod lanes;
mod memory;
mod modint;
mod modular;
pub mod ntt;
mod operators;
mod polynomial;
mod product;
mod quotient;
mod reader;
mod residue_roots;
mod ring;
mod series;
mod spectrum;
mod writer;

pub use convolution::convolve;
pub use field::Field;
pub use integers::convolve_i128;
pub use karatsuba::{karatsuba, schoolbook};
pub use modint::{DynModInt, ModInt, ModInt1000000007, ModInt998244353};
pub use polynomial::Poly;
pub use reader::{Readable, Reader};
pub use ring::{bpow, Ring};
pub use writer::{Writable, Writer};

/// What a solution needs, for `use poly::prelude::*`.
pub mod prelude {
    pub use crate::{
        convolve, poly, DynModInt, Field, ModInt, ModInt1000000007, ModInt998244353, Poly, Reader, Writer,
    };
}
