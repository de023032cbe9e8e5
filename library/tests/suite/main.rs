//! Seeded property tests of the public API against naive versions. `cargo test -p poly --test suite -- --ignored`
//! runs the very large cases.

#![allow(clippy::needless_range_loop, clippy::op_ref)]

#[macro_use]
mod harness;
mod coefficients;
mod naive;
mod random;

mod bigint;
mod complexity;
mod composition;
mod convolution;
mod division;
mod euclid;
mod evaluation;
mod factoring;
mod floats;
mod huge;
mod modint;
mod multivariate;
mod polynomial;
mod reader;
mod recurrence;
mod safety;
mod samples;
mod sequences;
mod series;
mod series_roots;
mod sparse;
mod writer;
