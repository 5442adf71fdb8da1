//! What a path that is to be written leads to.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

pub(crate) enum Destination {
    /// A regular file, or a name that is free. No link stands at this path.
    File(PathBuf),
    /// A file that the process has open already, by a name such as `/dev/stdout` or `/dev/fd/3`.
    Descriptor(u32),
    /// A device or a pipe, which cannot be replaced.
    Special(PathBuf),
}

impl Destination {
    /// Follows links one by one, even to a file that is not there yet, so that a link stays one.
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..MAX_LINKS {
            if let Some(number) = descriptor_number(&path) {
                return Ok(Self::Descriptor(number));
            }
            if path.exists() && !path.is_file() && !path.is_symlink() {
                return Ok(Self::Special(path));
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder_of(&path).join(target),
                Err(_) => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("too many levels of symbolic links"))
    }

    pub fn is_standard_output(&self) -> bool {
        matches!(self, Self::Descriptor(1))
    }
}

/// The folder that holds the last part of `path`.
pub(super) fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    }
}

/// The N of `/dev/fd/N`, by whichever name that folder is reached.
fn descriptor_number(path: &Path) -> Option<u32> {
    let number = path.file_name()?.to_str()?.parse().ok()?;
    let folder = folder_of(path).canonicalize().ok()?;
    let own_descriptors = Path::new("/dev/fd").canonicalize().ok()?;
    (folder == own_descriptors).then_some(number)
}

/// A way to write on where the descriptor has got to.
pub(super) fn open_descriptor(number: u32) -> io::Result<File> {
    #[cfg(unix)]
    {
        use std::os::fd::AsFd;
        match number {
            1 => return Ok(io::stdout().as_fd().try_clone_to_owned()?.into()),
            2 => return Ok(io::stderr().as_fd().try_clone_to_owned()?.into()),
            _ => {}
        }
    }
    File::options()
        .append(true)
        .open(format!("/dev/fd/{number}"))
}
