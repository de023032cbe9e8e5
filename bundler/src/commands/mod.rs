//! One file for each subcommand.

pub mod bundle;
pub mod completions;
