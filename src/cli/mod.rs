//! The command line: one file for each command.

mod check;
mod compare;
mod completions;
mod decode;
mod distortion;
mod encode;
mod explore;
mod file_pair;
mod keys;
mod memory;
mod methods;
mod options;
mod output;
mod presets;
mod progress_bar;
mod report;
mod screen;
mod setting_options;
mod steps;
mod sweep;
mod trace;
mod tuning;
mod typical;
mod unfinished;

use std::cell::LazyCell;
use std::ffi::OsString;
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
    explore: explore::Explore,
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
    Report(report::Report),
    Sweep(sweep::Sweep),
    Steps(steps::Steps),
    Methods(methods::Methods),
    Check(check::Check),
    Trace(trace::TraceCommand),
    Compare(compare::CompareCommand),
    Encode(encode::EncodeCommand),
    Decode(decode::DecodeCommand),
    Memory(memory::Memory),
    Typical(typical::Typical),
    Distortion(distortion::Distortion),
    Screen(screen::Screen),
    Presets(presets::Presets),
    Keys(keys::Keys),
    Completions(completions::Completions),
    Man(completions::Man),
}

/// Runs the `entropane` program with this process's arguments.
///
/// The status is 0 for an answer, 1 for bad data and 2 for a wrong call.
pub fn run() -> ExitCode {
    // Before the explorer's own hook, which restores the terminal and then calls this one.
    _ = color_eyre::install();
    let cli = Cli::parse_from(keeping_negatives(std::env::args_os()));
    let Err(failure) = cli.command.map_or_else(|| cli.explore.run(), Command::run) else {
        return ExitCode::SUCCESS;
    };
    if failure
        .cause::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    _ = writeln!(io::stderr(), "error: {failure}");
    ExitCode::from(if failure.cause::<WrongCall>().is_some() {
        2
    } else {
        1
    })
}

/// A mistake in the call itself that the argument parser cannot see.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct WrongCall(String);

/// Keeps `-1/2` and `-1=0.3` from being taken for options, by a space before them. The one is then
/// refused as the negative weight it is, and the other names a symbol.
fn keeping_negatives(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let program = LazyCell::new(Cli::command);
    let takes_value = |word: &str| {
        let is_named = |option: &&clap::Arg| {
            option
                .get_long()
                .is_some_and(|long| word.strip_prefix("--") == Some(long))
                || option
                    .get_short()
                    .is_some_and(|short| word == format!("-{short}"))
        };
        let commands = program.get_subcommands().chain([&*program]);
        commands
            .flat_map(clap::Command::get_arguments)
            .filter(is_named)
            .any(|option| option.get_action().takes_values())
    };
    let (mut before, mut has_options) = (String::new(), true);
    let guard = |argument: OsString| {
        let text = argument.to_string_lossy().into_owned();
        let is_guarded = has_options && is_negative(&text) && !takes_value(&before);
        has_options &= text != "--";
        before = text;
        if is_guarded {
            format!(" {before}").into()
        } else {
            argument
        }
    };
    arguments.map(guard).collect()
}

/// The word as it was before [`keeping_negatives`].
fn unkept(word: &str) -> &str {
    word.strip_prefix(' ')
        .filter(|rest| is_negative(rest))
        .unwrap_or(word)
}

fn is_negative(word: &str) -> bool {
    word.strip_prefix('-')
        .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit() || first == '.'))
}
