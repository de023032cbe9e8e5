//! Runs a bundle on its samples, as a judge would.

pub mod compare;
pub mod executable;
pub mod find;
pub mod panic;
