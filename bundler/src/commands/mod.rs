//! One file for each subcommand.

pub mod bundle;
pub mod completions;
pub mod new;
pub mod snippets;
pub mod test;
