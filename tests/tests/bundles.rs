//! The examples' bundles fit their budgets, compile cleanly in every edition, and answer their samples.

use anyhow::{Context, Result, ensure};
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use xtask::examples::{self, Example};
use xtask::judge::{Bundler, check_all, check_without_warnings, compile};
use xtask::problems::PROBLEMS;
use xtask::process::Feed;
use xtask::workspace;

const READABLE_BUDGET: usize = 56_000;
const MINIFIED_BUDGET: usize = 40_000;
const TIGHTER_BUDGETS: [(&str, usize); 2] = [("convolution_mod", 32_000), ("exp_of_formal_power_series", 44_000)];
const MODINT_BUDGET: usize = 6_000;

const MODINT_ONLY: &str = "use poly::prelude::*;
type M = ModInt998244353;

fn main() {
    let factorial: M = (1..=20).map(M::new).product();
    println!(\"{}\", (M::new(2).pow(100) - M::new(1)) / factorial + M::new(3).inv());
}
";

fn bundle(solution: &Path, flags: &[&str]) -> Result<String> {
    static BUNDLER: LazyLock<Bundler> = LazyLock::new(|| Bundler::built().expect("xtask builds"));
    BUNDLER.bundle(solution, flags)
}

fn check_each_example(check: impl Fn(&Example) -> Result<()> + Sync) -> Result<()> {
    check_all(&examples::select(&[])?, |example| check(example).with_context(|| example.name.clone()))
}

fn check_size(solution: &Path, flags: &[&str], budget: usize) -> Result<()> {
    let size = bundle(solution, flags)?.len();
    ensure!(size < budget, "{size} bytes with flags {flags:?}, over the budget of {budget}");
    Ok(())
}

#[test]
fn every_problem_has_an_example() -> Result<()> {
    check_all(&PROBLEMS, |problem| examples::select(&[problem.name.into()]).map(drop))
}

#[test]
fn examples_fit_their_budgets() -> Result<()> {
    check_each_example(|example| {
        let tighter = TIGHTER_BUDGETS.iter().find(|(name, _)| *name == example.name);
        check_size(&example.source, &[], tighter.map_or(READABLE_BUDGET, |&(_, budget)| budget))?;
        check_size(&example.source, &["--minify"], MINIFIED_BUDGET)
    })
}

#[test]
fn modular_integers_alone_fit_their_budget() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let solution = scratch.path().join("solution.rs");
    workspace::write(&solution, MODINT_ONLY)?;
    check_without_warnings(&bundle(&solution, &[])?, "2024")?;
    check_size(&solution, &[], MODINT_BUDGET)
}

/// The minified form is the one that runs; `cargo xtask verify` runs the readable one.
#[test]
fn examples_answer_their_samples_when_minified() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    check_each_example(|example| {
        let program = scratch.path().join(&example.name).with_extension("exe");
        compile(&bundle(&example.source, &["--minify"])?, &["--edition=2021", "-Dwarnings"], &program)?;
        example
            .samples()?
            .iter()
            .try_for_each(|sample| sample.judge(&example.name, &mut Command::new(&program), Feed::Pipe))
    })
}

#[test]
fn examples_compile_without_warnings_in_the_oldest_and_newest_editions() -> Result<()> {
    check_each_example(|example| {
        let bundle = bundle(&example.source, &[])?;
        ensure!(bundle.is_ascii(), "the bundle is not ASCII");
        ["2018", "2024"].into_iter().try_for_each(|edition| check_without_warnings(&bundle, edition).context(edition))
    })
}
