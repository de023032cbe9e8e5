//! `polybundle completions`

use anyhow::Result;
use clap_complete::Shell;

use crate::output;

const EXAMPLES: &str = "\
Examples:
  polybundle completions bash > ~/.local/share/bash-completion/completions/polybundle
  polybundle completions fish > ~/.config/fish/completions/polybundle.fish";

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    shell: Shell,
}

pub fn run(args: &Args, mut command: clap::Command) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "polybundle", &mut script);
    output::print(&String::from_utf8(script)?)
}
