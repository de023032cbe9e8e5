//! Compiles a bundle as the judge will, and shows rustc's errors in the files that they came from.

pub mod diagnostics;
pub mod externs;
pub mod rustc;
