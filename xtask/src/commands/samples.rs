//! Writes the random samples of each Library Checker problem, and answers every sample naively.

use anyhow::{Context, Result};
use xtask::examples::samples_folder;
use xtask::judge::check_all;
use xtask::problems::{PROBLEMS, Problem};
use xtask::process::{self, Feed};
use xtask::workspace;

/// The larger size is past the lengths that schoolbook multiplication handles.
const SIZES: [(&str, usize); 2] = [("short", 5), ("long", 130)];

pub fn run() -> Result<()> {
    check_all(&PROBLEMS, |problem| write_samples(problem).context(problem.name))?;
    println!("samples: wrote the answers of {} problems", PROBLEMS.len());
    Ok(())
}

fn write_samples(problem: &Problem) -> Result<()> {
    let folder = samples_folder(problem.name);
    for (name, size) in SIZES {
        workspace::write(&folder.join(name).with_extension("in"), &problem.input(size, 1))?;
    }
    for file in workspace::files(&folder, "in")? {
        let input = workspace::read(&file)?;
        let answer = process::run(workspace::python("naive.py").arg(problem.name), &input, Feed::File)?;
        workspace::write(&file.with_extension("out"), &answer)?;
    }
    Ok(())
}
