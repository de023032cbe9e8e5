//! The pipeline: load, reach, emit, check.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};

use crate::cargo::graph::{self, Request};
use crate::cargo::manifest::{Manifest, Settings};
use crate::check::diagnostics::Report;
use crate::check::externs;
use crate::check::rustc::Rustc;
use crate::draft::{Draft, ModuleSize, Style};
use crate::judge::Judge;
use crate::load::files::{self, Files};
use crate::load::{self, Solution};
use crate::program::Program;
use crate::program::resolve::Resolver;
use crate::reach::{self, Precision, Reached};
use crate::syntax::decode::read_limited;
use crate::{block, judge};

/// Enough for the deepest code that `syntax::nesting` lets through. Only what is touched is ever allocated.
const STACK_SIZE: usize = if cfg!(target_pointer_width = "64") { 1 << 30 } else { 1 << 28 };

/// The command line's choices. The package's settings fill in those that are not made.
#[derive(Clone, Default)]
pub struct Options {
    pub judge: Option<String>,
    pub exclude: Vec<String>,
    pub minify: bool,
    pub url: Option<String>,
    pub no_check: bool,
}

pub struct Bundle {
    pub text: String,
    pub judge: Option<&'static Judge>,
    pub is_minified: bool,
    /// The library modules that have code in it, largest first.
    pub modules: Vec<ModuleSize>,
    /// The bytes of the solution's own text.
    pub solution_size: usize,
    /// The crates that it expects from the judge.
    pub provided: Vec<String>,
    /// How it compiled, if it was checked.
    pub rustc: Option<Rustc>,
    /// The files that it was made from.
    pub inputs: Vec<PathBuf>,
    pub warnings: Vec<String>,
}

/// Bundles a file, or standard input for `-`.
pub fn bundle(file: &Path, options: &Options) -> Result<Bundle> {
    on_large_stack(|| {
        let mut files = Files::default();
        let solution = read_solution(file, &mut files)?;
        let home = Manifest::enclosing(solution.path.parent().unwrap_or(&solution.path))?;
        let settings = home.as_ref().map(Manifest::settings).transpose()?.unwrap_or_default();
        let request = request(&solution, home, options, &settings)?;
        let program = load_program(&solution, request.clone(), &mut files)?;
        let folders = program.packages.iter().filter_map(|package| package.manifest.folder.as_ref());
        files.inputs.extend(folders.map(|folder| folder.join("Cargo.toml")));
        let editions = editions(&request);
        let url = options.url.clone().or(settings.url);
        let style = Style { edition: editions[0], minify: options.minify || settings.minify, url };
        let resolver = Resolver::new(&program);
        let mut job = Job { resolver: &resolver, request: &request, editions, style, warnings: files.warnings };
        let draft = job.draft(Precision::Pruned, job.style.minify)?;
        let (draft, rustc) = if options.no_check { (draft, None) } else { job.check(draft)? };
        job.warnings.extend(draft.warnings(&program));
        job.warnings.dedup();
        Ok(Bundle {
            text: draft.text.as_str().to_owned(),
            judge: request.judge,
            is_minified: job.style.minify,
            modules: draft.module_sizes(&program, job.style.minify)?,
            solution_size: judge::submitted_size(&draft.text.as_str()[..draft.solution_end]),
            provided: draft.reached.provided.iter().map(|&id| program.packages[id].manifest.name.clone()).collect(),
            rustc,
            inputs: files.inputs,
            warnings: job.warnings,
        })
    })
}

/// A marked block with the named parts of the built-in library, or with all of it if none are named.
pub fn builtin_block(names: &[String]) -> Result<String> {
    on_large_stack(|| {
        let text = format!("use {} as _;", Manifest::builtin().name);
        let solution = Solution { name: String::new(), path: PathBuf::new(), text };
        let program = load::load(&solution, graph::packages(&Request::default()), &mut Files::default())?;
        let resolver = Resolver::new(&program);
        let reached =
            reach::reach(&resolver, if names.is_empty() { Precision::Whole } else { Precision::Pruned }, names)?;
        let draft = Draft::write(&resolver, reached, &Style { edition: 2021, minify: false, url: None })?;
        Ok(draft.text.as_str()[draft.solution_end..].trim_start().to_owned())
    })
}

/// A thread of its own also frees what `proc_macro2` keeps per thread.
fn on_large_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work)?;
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn read_solution(file: &Path, files: &mut Files) -> Result<Solution> {
    let (name, bytes) = match file.to_str() {
        Some("-") => ("<stdin>".to_owned(), read_limited(io::stdin()).context("cannot read standard input")?),
        _ => (files::display(file), files.read_bytes(file)?),
    };
    let text = block::strip(&name, files.decode_code(&name, &bytes)?)?;
    let absolute = std::path::absolute(file)?;
    let folder = absolute.parent().unwrap_or(&absolute).canonicalize()?;
    Ok(Solution { name, path: folder.join(file.file_name().unwrap_or_default()), text })
}

fn request(solution: &Solution, home: Option<Manifest>, options: &Options, settings: &Settings) -> Result<Request> {
    let folder = home.as_ref().and_then(|home| home.folder.as_deref());
    let is_in = |name: &str| folder.is_some_and(|folder| solution.path.starts_with(folder.join(name)));
    Ok(Request {
        uses_dev_dependencies: ["examples", "tests", "benches"].into_iter().any(is_in),
        judge: options.judge.as_ref().or(settings.judge.as_ref()).map(|name| Judge::named(name)).transpose()?,
        exclude: [&options.exclude[..], &settings.exclude].concat(),
        asks_cargo: false,
        home,
    })
}

/// Runs cargo only if the solution turns out to reach a registry or git dependency.
fn load_program(solution: &Solution, request: Request, files: &mut Files) -> Result<Program> {
    let program = load::load(solution, graph::packages(&request), files)?;
    let may_need_cargo = program.packages.iter().any(|package| package.availability == graph::Availability::Unlocated);
    if may_need_cargo && reach::reach(&Resolver::new(&program), Precision::Pruned, &[])?.needs_cargo {
        return load::load(solution, graph::packages(&Request { asks_cargo: true, ..request }), files);
    }
    Ok(program)
}

/// The editions that the bundle may be submitted as, likeliest first.
fn editions(request: &Request) -> Vec<u16> {
    let own = request.home.as_ref().map(|home| home.edition.max(2018));
    match (request.judge, own) {
        (Some(judge), Some(own)) if judge.editions.contains(&own) => vec![own],
        (Some(judge), _) => judge.editions.to_vec(),
        (None, Some(own)) => vec![own],
        (None, None) => vec![2021, 2024],
    }
}

struct Job<'a> {
    resolver: &'a Resolver<'a>,
    request: &'a Request,
    editions: Vec<u16>,
    style: Style,
    warnings: Vec<String>,
}

impl Job<'_> {
    fn draft(&self, precision: Precision, minify: bool) -> Result<Draft> {
        let reached: Reached = reach::reach(self.resolver, precision, &[])?;
        if reached.needs_cargo {
            bail!("a fuller bundle would need crates that the solution does not");
        }
        Draft::write(self.resolver, reached, &Style { minify, ..self.style.clone() })
    }

    /// Returns the draft if it compiles, or else a fuller one that does.
    fn check(&mut self, draft: Draft) -> Result<(Draft, Option<Rustc>)> {
        let packages = &self.resolver.program.packages;
        let provided: Vec<&graph::Package> = draft.reached.provided.iter().map(|&id| &packages[id]).collect();
        let externs = match externs::build(&provided, self.request.home.as_ref().and_then(|it| it.folder.as_deref())) {
            Ok(externs) => externs,
            Err(error) => {
                return Ok(self.unchecked(draft, &format!("the judge's crates cannot be built here ({error:#})")));
            }
        };
        let cfgs = self.request.judge.map_or(&[][..], |judge| judge.cfgs);
        let rustc = Rustc { edition: self.editions[0], cfgs, externs };
        match rustc.errors(draft.text.as_str())? {
            None => Ok(self.unchecked(draft, "rustc is not on the PATH")),
            Some(errors) if errors.is_empty() => Ok((draft, Some(rustc))),
            Some(_) => self.recover(draft, rustc).map(|(draft, rustc)| (draft, Some(rustc))),
        }
    }

    fn unchecked(&mut self, draft: Draft, reason: &str) -> (Draft, Option<Rustc>) {
        self.warnings.push(format!("the bundle was not checked, because {reason}"));
        (draft, None)
    }

    /// Finds out whether the edition, the pruning or the solution is at fault.
    fn recover(&mut self, draft: Draft, rustc: Rustc) -> Result<(Draft, Rustc)> {
        let errors_in = |draft: &Draft, rustc: &Rustc| rustc.errors(draft.text.as_str()).map(Option::unwrap_or_default);
        for &edition in &self.editions[1..] {
            let other = Rustc { edition, ..rustc.clone() };
            if errors_in(&draft, &other)?.is_empty() {
                self.warnings.push(format!("the bundle compiles as edition {edition} but not as {}", rustc.edition));
                return Ok((draft, other));
            }
        }
        // The fullest bundle that can be made gives the truest errors: nothing that they mention has been pruned.
        let mut shown = None;
        for precision in [Precision::ByName, Precision::Whole] {
            let Ok(fuller) = self.draft(precision, false) else { continue };
            let mut errors = errors_in(&fuller, &rustc)?;
            if errors.is_empty() {
                self.warnings
                    .push("pruning broke the build, so this bundle keeps more; please report the solution".to_owned());
                return Ok((self.draft(precision, self.style.minify)?, rustc));
            }
            let report =
                Report { program: self.resolver.program, bundle: &fuller.text, solution_end: fuller.solution_end };
            if errors.iter().any(|error| report.is_in_solution(error)) {
                errors.retain(|error| report.is_in_solution(error));
                shown = Some(format!("the solution does not compile\n\n{}", report.render(&errors)));
            } else {
                let cause = format!("a library does not compile when inlined as edition {}", rustc.edition);
                shown.get_or_insert(format!("{cause}\n\n{}", report.render(&errors)));
            }
        }
        Err(anyhow!(shown.unwrap_or_else(|| {
            let errors = errors_in(&draft, &rustc).unwrap_or_default();
            let report =
                Report { program: self.resolver.program, bundle: &draft.text, solution_end: draft.solution_end };
            format!("the bundle does not compile\n\n{}", report.render(&errors))
        })))
    }
}
