//! The way from an input file to an output file, for `encode` and `decode`.

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use super::progress_bar::with_bar;
use super::tuning::coder_failure;
use super::unfinished::remove_on_signal;
use super::wrong_call;
use crate::import::{InputFile, cannot};
use crate::store::{AtomicFile, Destination};
use crate::stream::file::FileError;
use crate::support::{Failure, Progress, quoted};

/// The error as a sentence that names the file at fault.
pub(super) fn file_failure(error: FileError, input: &str, output: &str) -> Failure {
    match error {
        FileError::Read(error) => cannot("read", input, &error),
        FileError::Write(error) => cannot("write", output, &error),
        FileError::Coder(error) => coder_failure(error),
        FileError::Foreign | FileError::Version(_) | FileError::Cut(_) | FileError::Damaged(_) => {
            Failure::new(format!("{input} {error}"))
        }
    }
}

#[derive(clap::Args)]
pub(super) struct FilePair {
    /// The file to read; - is standard input
    file: PathBuf,
    /// The file to write; - is standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Overwrite OUT if it exists
    #[arg(short, long)]
    force: bool,
}

impl FilePair {
    /// Whether the output is standard output, as `-` or by a name such as /dev/stdout.
    pub fn is_piped(&self) -> bool {
        self.output == Path::new("-")
            || Destination::of(&self.output).is_ok_and(|output| output.is_standard_output())
    }

    /// Runs `convert` from the input to the output. A file appears only if all of it succeeds.
    pub fn convert<T>(
        &self,
        label: &'static str,
        convert: impl FnOnce(&mut InputFile, &mut dyn Write, &Progress) -> Result<T, FileError>,
    ) -> Result<T, Failure> {
        let mut input = InputFile::open(&self.file)?;
        let name = if self.is_piped() {
            "standard output".into()
        } else {
            quoted(&self.output.to_string_lossy())
        };
        let run = |writer: &mut dyn Write| {
            let result = with_bar(label, |progress| convert(&mut input, writer, progress));
            result.map_err(|error| self.failure(error, &input.name, &name))
        };
        if self.is_piped() {
            return run(&mut io::stdout().lock());
        }
        self.check_free(&name)?;
        remove_on_signal()?;
        let mut file = AtomicFile::create_from(&self.output, self.input_metadata().as_ref())?;
        let outcome = run(&mut file)?;
        // The name may have been taken while the work went on.
        self.check_free(&name)?;
        file.finish()?;
        Ok(outcome)
    }

    /// The reader of standard output may leave early, as `head` does. That of a named pipe may not.
    fn failure(&self, error: FileError, input: &str, output: &str) -> Failure {
        match error {
            FileError::Write(error)
                if self.is_piped() && error.kind() == io::ErrorKind::BrokenPipe =>
            {
                error.into()
            }
            other => file_failure(other, input, output),
        }
    }

    /// The owner and the mode of the input, if it is a regular file.
    fn input_metadata(&self) -> Option<fs::Metadata> {
        let metadata = if self.file == Path::new("-") {
            fs::metadata("/dev/stdin")
        } else {
            fs::metadata(&self.file)
        };
        metadata.ok().filter(fs::Metadata::is_file)
    }

    /// Whether the output is a terminal, as standard output or by a name such as /dev/tty.
    pub fn is_to_terminal(&self) -> bool {
        if self.is_piped() {
            io::stdout().is_terminal()
        } else {
            names_a_terminal(&self.output)
        }
    }

    /// Fails if writing would replace a file unasked. A device or a pipe holds nothing to lose.
    fn check_free(&self, name: &str) -> Result<(), Failure> {
        let is_taken = match Destination::of(&self.output) {
            Ok(Destination::File(target)) => target.exists() || self.output.is_symlink(),
            Ok(Destination::Descriptor(_) | Destination::Special(_)) | Err(_) => false,
        };
        if is_taken && !self.force {
            return Err(Failure::new(format!(
                "{name} exists: choose another name, or give --force to overwrite it"
            )));
        }
        Ok(())
    }
}

pub(super) fn not_for_a_terminal() -> Failure {
    wrong_call(
        "binary output is not sent to a terminal: name a file with -o, or pipe it to a program",
    )
}

#[cfg(unix)]
fn names_a_terminal(path: &Path) -> bool {
    use std::os::unix::fs::FileTypeExt;
    // Only a device is opened to ask: opening a pipe would wait for its reader.
    let is_device = fs::metadata(path).is_ok_and(|old| old.file_type().is_char_device());
    if !is_device {
        return false;
    }
    let device = fs::File::options().write(true).open(path);
    device.is_ok_and(|device| device.is_terminal())
}

#[cfg(not(unix))]
fn names_a_terminal(_: &Path) -> bool {
    false
}
