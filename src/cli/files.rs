//! What the coders' commands share: the tuning options, and the way from an input to an output.

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::WrongCall;
use super::options::positive;
use super::progress::with_bar;
use crate::engine::Failure;
use crate::formats::{AtomicFile, Input, cannot};
use crate::source::{Choice, Watch, quoted};
use crate::stream::coders::{Coder, CoderError, Tuning};
use crate::stream::file::FileError;

#[derive(clap::Args)]
pub(super) struct TuningOptions {
    /// How far back lz77 looks for a match [default: 255 in a trace, 32767 in a file]
    #[arg(long, value_name = "SYMBOLS", value_parser = positive(), help_heading = "Coder")]
    window: Option<usize>,
    /// The most symbols in one token of lz77 [default: 16 in a trace, 32 in a file]
    #[arg(long, value_name = "SYMBOLS", value_parser = positive(), help_heading = "Coder")]
    lookahead: Option<usize>,
    /// Fix the width of lz78-primed's indexes, and so the size of its dictionary [default: they grow]
    #[arg(long, value_name = "BITS", help_heading = "Coder")]
    index_bits: Option<u32>,
}

impl TuningOptions {
    /// The `usual` tuning with what was given, which must be of use to one of the `coders`.
    pub fn over(&self, usual: Tuning, coders: &[Coder]) -> Result<Tuning, Failure> {
        let owners = [
            ("--window", self.window.is_some(), Coder::Lz77),
            ("--lookahead", self.lookahead.is_some(), Coder::Lz77),
            ("--index-bits", self.index_bits.is_some(), Coder::Lz78Primed),
        ];
        if let Some((option, _, owner)) =
            owners.iter().find(|(_, is_given, owner)| *is_given && !coders.contains(owner))
        {
            return Err(WrongCall(format!("{option} tunes only {0}, so it needs --coder {0}", owner.name())).into());
        }
        let tuning = Tuning {
            window: self.window.unwrap_or(usual.window),
            lookahead: self.lookahead.unwrap_or(usual.lookahead),
            index_bits: self.index_bits.or(usual.index_bits),
        };
        tuning.check().map_err(coder_failure)?;
        Ok(tuning)
    }
}

/// A setting that cannot work is a wrong call.
pub(super) fn coder_failure(error: CoderError) -> Failure {
    match error {
        CoderError::OutOfRange { .. } | CoderError::NarrowIndex { .. } => WrongCall(error.to_string()).into(),
        other => other.into(),
    }
}

/// The error as a sentence that names the file at fault.
pub(super) fn file_failure(error: FileError, input: &str, output: &str) -> Failure {
    match error {
        FileError::Read(error) => cannot("read", input, &error),
        FileError::Write(error) if error.kind() == io::ErrorKind::BrokenPipe => error.into(),
        FileError::Write(error) => cannot("write", output, &error),
        FileError::Coder(error) => coder_failure(error),
        content => Failure::new(format!("{input} {content}")),
    }
}

#[derive(clap::Args)]
pub(super) struct Files {
    /// The file to read; - is standard input
    file: PathBuf,
    /// The file to write; - is standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Overwrite OUT if it exists
    #[arg(short, long)]
    force: bool,
}

impl Files {
    pub fn is_piped(&self) -> bool {
        self.output == Path::new("-")
    }

    /// Runs `convert` from the input to the output. A file appears only if all of it succeeds.
    pub fn convert<T>(
        &self,
        label: &'static str,
        convert: impl FnOnce(&mut Input, &mut dyn Write, &Watch) -> Result<T, FileError>,
    ) -> Result<T, Failure> {
        let mut input = Input::open(&self.file)?;
        let name = if self.is_piped() { "standard output".into() } else { quoted(&self.output.to_string_lossy()) };
        let run = |writer: &mut dyn Write| {
            let result = with_bar(label, |watch| convert(&mut input, writer, watch));
            result.map_err(|error| file_failure(error, &input.name, &name))
        };
        if self.is_piped() {
            return run(&mut io::stdout().lock());
        }
        self.check_free(&name)?;
        let mut file = Unfinished::create(&self.output)?;
        let outcome = run(&mut file)?;
        // The name may have been taken while the work went on.
        self.check_free(&name)?;
        file.finish().map(|()| outcome)
    }

    /// Whether the output is a terminal, as `-` or by a name such as /dev/tty.
    pub fn is_to_terminal(&self) -> bool {
        if self.is_piped() {
            return io::stdout().is_terminal();
        }
        #[cfg(unix)]
        if fs::metadata(&self.output).is_ok_and(|old| std::os::unix::fs::FileTypeExt::is_char_device(&old.file_type()))
        {
            return fs::File::options().write(true).open(&self.output).is_ok_and(|device| device.is_terminal());
        }
        false
    }

    /// A device or a pipe holds nothing that could be lost.
    fn check_free(&self, name: &str) -> Result<(), Failure> {
        let is_taken = fs::metadata(&self.output).map_or(self.output.is_symlink(), |old| old.is_file());
        if is_taken && !self.force {
            return Err(Failure::new(format!("{name} exists: choose another name, or give --force to overwrite it")));
        }
        Ok(())
    }
}

/// An output file that leaves nothing behind when the program is interrupted, either.
struct Unfinished(Arc<Mutex<Option<AtomicFile>>>);

impl Unfinished {
    fn create(path: &Path) -> Result<Self, Failure> {
        let unfinished = Self(Arc::default());
        // A device or a pipe has no temporary file, and a write to one may hold the lock for ever.
        #[cfg(unix)]
        if fs::metadata(path).map_or(true, |old| old.is_file()) {
            use signal_hook::consts::{SIGINT, SIGTERM};
            let (mut signals, twin) =
                (signal_hook::iterator::Signals::new([SIGINT, SIGTERM])?, Self(Arc::clone(&unfinished.0)));
            std::thread::Builder::new().spawn(move || {
                for signal in &mut signals {
                    let mut file = twin.file();
                    *file = None;
                    _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            })?;
        }
        let mut file = unfinished.file();
        *file = Some(AtomicFile::create(path)?);
        drop(file);
        Ok(unfinished)
    }

    fn file(&self) -> MutexGuard<'_, Option<AtomicFile>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn finish(self) -> Result<(), Failure> {
        self.file().take().map_or(Ok(()), AtomicFile::finish)
    }
}

impl Write for Unfinished {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file().as_mut().map_or(Ok(0), |file| file.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file().as_mut().map_or(Ok(()), Write::flush)
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        *self.file() = None;
    }
}

pub(super) fn not_for_a_terminal() -> Failure {
    WrongCall("binary output is not sent to a terminal: name a file with -o, or pipe it to a program".into()).into()
}
