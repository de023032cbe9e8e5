//! Which files make up a crate.

use crate::project::check;

#[test]
fn module_files_follow_the_language_rules() {
    check(
        r#"
//- src/main.rs
fn main() { println!("{:?}", [lib::a::b::N, lib::c::d::N, lib::e::f::N, lib::g::h::N, lib::a::i::N, lib::a::j::k::N, lib::r#mod::N]); }
//- lib/src/lib.rs
pub mod a;
pub mod c;
#[path = "other/odd.rs"] pub mod e;
pub mod g { pub mod h; }
#[cfg_attr(not(test), path = "keyword.rs")] pub mod r#mod;
#[cfg(test)] mod has_no_file;
#[cfg(windows)] mod has_no_file_either;
mod disabled;
//- lib/src/a.rs
pub mod b;
#[path = "beside_a.rs"] pub mod i;
pub mod j { #[path = "below.rs"] pub mod k; }
//- lib/src/a/b.rs
pub const N: u8 = 1;
//- lib/src/c/mod.rs
pub mod d;
//- lib/src/c/d.rs
pub const N: u8 = 2;
//- lib/src/other/odd.rs
pub mod f;
//- lib/src/other/f.rs
pub const N: u8 = 3;
//- lib/src/g/h.rs
pub const N: u8 = 4;
//- lib/src/beside_a.rs
pub const N: u8 = 5;
//- lib/src/a/j/below.rs
pub const N: u8 = 6;
//- lib/src/keyword.rs
pub const N: u8 = 7;
//- lib/src/disabled.rs
#![cfg(test)]
impl Drop for crate::Missing { fn drop(&mut self) { never_used() } }
"#,
    );
}

#[test]
fn the_solutions_modules_are_inlined_without_moving_its_lines() {
    let bundle = check(
        r#"
//- src/main.rs
#[macro_use]
mod macros;
#[path = "elsewhere/helper.rs"]
pub mod helper;
mod outer {
    pub mod inner;
}
fn main() {
    println!("{} {} {} {}", line!(), twice!(helper::deep::n()), outer::inner::TEXT, line!());
}
//- src/macros.rs
// A comment that would swallow the rest of its line.
macro_rules! twice { ($x:expr) => { 2 * $x + lib::one() }; }
//- src/elsewhere/helper.rs
//! Inner docs.
pub mod deep; // This comment stays.
//- src/elsewhere/deep.rs
pub fn n() -> u32 { lib::one() + 20 }
//- src/outer/inner.rs
pub const TEXT: &str = "two
lines";
//- lib/src/lib.rs
pub fn one() -> u32 { 1 }
"#,
    );
    assert!(bundle.contains("// This comment stays.") && !bundle.contains("elsewhere"));
}

#[test]
fn included_files_are_inlined() {
    let project = crate::project::Project::package(
        r#"
//- src/main.rs
include!("items.rs");
fn main() {
    let text = include_str!(
        "data.txt"
    );
    println!("{text:?} {} {:?} {} {} {}", own(), lib::BYTES, lib::table(), lib::VERSION, line!());
}
//- src/items.rs
fn own() -> u32 { // comment
    include!("sum.in") * 2
}
//- src/sum.in
1 + lib::table()
//- lib/src/lib.rs
#![doc = include_str!("../README.md")]
pub const BYTES: &[u8; 3] = std::include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/raw.bin"));
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
include!("parts/table.rs");
//- lib/README.md
never_used
//- lib/src/parts/table.rs
pub fn table() -> u32 { include!("value.in") }
pub fn never_used() {}
//- lib/src/parts/value.in
40
"#,
    );
    project.write("src/data.txt", "a \"quoted\" \\ é\r\n{b}");
    project.write("lib/raw.bin", [0, 255, 13]);
    project.check(&[]);
}

#[test]
fn modules_declared_inside_a_macro_call_are_inlined() {
    check(
        r#"
//- src/main.rs
fn main() { println!("{}", lib::chosen::deep::N); }
//- lib/src/lib.rs
macro_rules! items { ($($item:item)*) => { $($item)* }; }
items! { pub mod chosen; }
//- lib/src/chosen.rs
pub mod deep;
//- lib/src/chosen/deep.rs
pub const N: u8 = crate::chosen::deep::M;
const M: u8 = 9;
"#,
    );
}
