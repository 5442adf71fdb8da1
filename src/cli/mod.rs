//! The command line: one file for each command.

mod compare;
mod decode;
mod encode;
mod explore;
mod files;
mod options;
mod output;
mod presets;
mod progress;
mod report;
mod screen;
mod sweep;
mod trace;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::engine::Failure;

const EXAMPLES: &str = "\
Examples:
  entropane                                Explore the default source
  entropane sun=85% cloud=1/10 rain=0.05   Explore your own
  entropane --file book.txt                Explore the characters of a file
  entropane report 0.9 0.1 -n 1000 --rows 0
  entropane sweep 0.8 0.2 --to 20 --target 99.5%";

/// A terminal explorer for source coding: edit a source's probabilities and watch its code, tree,
/// metrics and bit stream follow.
#[derive(Parser)]
#[command(name = "entropane", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    explore: explore::Explore,
}

#[derive(Subcommand)]
enum Command {
    Report(report::Report),
    Sweep(sweep::Sweep),
    Trace(trace::Trace),
    Compare(compare::Compare),
    Encode(encode::Encode),
    Decode(decode::Decode),
    Screen(screen::Screen),
    Presets(presets::Presets),
}

impl Command {
    fn run(self) -> Result<(), Failure> {
        match self {
            Self::Report(command) => command.run(),
            Self::Sweep(command) => command.run(),
            Self::Trace(command) => command.run(),
            Self::Compare(command) => command.run(),
            Self::Encode(command) => command.run(),
            Self::Decode(command) => command.run(),
            Self::Screen(command) => command.run(),
            Self::Presets(command) => command.run(),
        }
    }
}

/// Runs the `entropane` program with this process's arguments.
///
/// The status is 0 for an answer, 1 for bad data and 2 for a wrong call.
pub fn run() -> ExitCode {
    // Before the explorer's own hook, which restores the terminal and then calls this one.
    _ = color_eyre::install();
    let cli = Cli::parse_from(keeping_negatives(std::env::args_os()));
    let Err(failure) = cli.command.map_or_else(|| cli.explore.run(), Command::run) else { return ExitCode::SUCCESS };
    if failure.cause::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    _ = writeln!(io::stderr(), "error: {failure}");
    ExitCode::from(if failure.cause::<WrongCall>().is_some() { 2 } else { 1 })
}

/// A mistake in the call itself that the argument parser cannot see.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct WrongCall(String);

/// Keeps `-1/2` from being taken for an option, so that it is refused as the negative weight it is.
fn keeping_negatives(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut is_value = false;
    let guard = |argument: OsString| {
        let text = argument.to_string_lossy().into_owned();
        let is_negative = text
            .strip_prefix('-')
            .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit() || first == '.'));
        let was_value = std::mem::replace(&mut is_value, text.starts_with('-') && !is_negative);
        if is_negative && !was_value { format!(" {text}").into() } else { argument }
    };
    arguments.map(guard).collect()
}
