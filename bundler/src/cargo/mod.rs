//! The packages that a solution can name, and their features.

mod features;
pub mod graph;
mod locate;
pub mod manifest;
