//! Writes the solution and the kept items of its libraries as one crate.

mod attributes;
mod edition;
mod imports;
mod layout;
pub mod library;
pub mod merge;
mod paths;
pub mod rewrite;
pub mod solution;
pub mod text;
mod wrappers;
