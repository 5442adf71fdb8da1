//! The command line: one file for each command.

mod alphabet_option;
mod check;
mod code_options;
mod compare;
mod completions;
mod decode;
mod distortion;
mod encode;
mod explore;
mod file_pair;
mod joint;
mod keys;
mod man;
mod memory;
mod methods;
mod negative_words;
mod output;
mod presets;
mod progress_bar;
mod reading_options;
mod report;
mod screen;
mod setting_options;
mod slide;
mod source_options;
mod steps;
mod sweep;
mod trace;
mod tuning;
mod typical;
mod unfinished;
mod usage_options;
mod value_parsers;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::support::Failure;

const EXAMPLES: &str = "\
Examples:
  entropane                                    Explore the default source; ? shows the keys
  entropane sun=85% cloud=1/10 rain=0.05       Explore your own
  entropane --file book.txt                    Explore the characters of a file
  entropane --resume                           Carry on after a dropped link
  entropane report 0.9 0.1 -n 1000 --rows 0    The optimal code for 2^1000 blocks
  entropane steps 0.4 0.3 0.2 0.1              A worked solution
  entropane slide 0.4 0.3 0.2 0.1 --symbol A   The values of p(A) at which the code changes
  entropane check 0 01 10                      Why this code is ambiguous
  entropane trace --coder lzw --text abababa   A coder, step by step
  entropane compare book.txt                   Which coder does best on a file
  entropane encode book.txt -o book.ent        Compress it; decode gives it back";

/// A terminal explorer for source coding: edit a source's probabilities and watch its code, tree,
/// metrics and bit stream follow.
#[derive(Parser)]
#[command(name = "entropane", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    explore: explore::ExploreCommand,
}

/// Declares each command with its type, whose `run` performs it.
macro_rules! commands {
    ($($name:ident($type:ty),)+) => {
        #[derive(Subcommand)]
        enum Command {
            $($name($type),)+
        }

        impl Command {
            fn run(self) -> Result<(), Failure> {
                match self {
                    $(Self::$name(command) => command.run(),)+
                }
            }
        }
    };
}

commands! {
    Report(report::ReportCommand),
    Sweep(sweep::SweepCommand),
    Steps(steps::StepsCommand),
    Slide(slide::SlideCommand),
    Methods(methods::MethodsCommand),
    Check(check::CheckCommand),
    Trace(trace::TraceCommand),
    Compare(compare::CompareCommand),
    Encode(encode::EncodeCommand),
    Decode(decode::DecodeCommand),
    Memory(memory::MemoryCommand),
    Joint(joint::JointCommand),
    Typical(typical::TypicalCommand),
    Distortion(distortion::DistortionCommand),
    Screen(screen::ScreenCommand),
    Presets(presets::PresetsCommand),
    Keys(keys::KeysCommand),
    Completions(completions::CompletionsCommand),
    Man(man::ManCommand),
}

/// Runs the `entropane` program with this process's arguments.
///
/// The status is 0 for an answer, 1 for bad data and 2 for a wrong call.
pub fn run() -> ExitCode {
    // Before the explorer's own hook, which restores the terminal and then calls this one.
    _ = color_eyre::install();
    let arguments = negative_words::guard_all(std::env::args_os(), Cli::command);
    let cli = Cli::parse_from(arguments);
    let result = match cli.command {
        Some(command) => command.run(),
        None => cli.explore.run(),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) if is_broken_pipe(&failure) => ExitCode::SUCCESS,
        Err(failure) => {
            _ = writeln!(io::stderr(), "error: {failure}");
            let is_wrong_call = failure.cause::<WrongCall>().is_some();
            ExitCode::from(if is_wrong_call { 2 } else { 1 })
        }
    }
}

/// Whether the reader of our output left early, as `head` does.
fn is_broken_pipe(failure: &Failure) -> bool {
    failure
        .cause::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// A mistake in the call itself that the argument parser cannot see.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct WrongCall(String);

fn wrong_call(advice: impl Into<String>) -> Failure {
    WrongCall(advice.into()).into()
}
