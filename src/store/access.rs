//! Who may read and write a file that is made anew.
//!
//! It keeps the owner and the mode of the file that it replaces, and is no more open to others than
//! the file that it was made from.

use std::fs::{File, Metadata};
use std::io;
use std::path::Path;

/// Creates the file at `path`, which is to take the place of `replaced`.
#[cfg(unix)]
pub(super) fn create_new(
    path: &Path,
    replaced: Option<&Metadata>,
    origin: Option<&Metadata>,
) -> io::Result<File> {
    use std::fs::Permissions;
    use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt, fchown};

    const OWNER: u32 = 0o700;
    const GROUP: u32 = 0o070;
    const OTHERS: u32 = 0o007;

    let mut mode = replaced.map_or(0o666, |replaced| replaced.mode() & 0o777);
    if let Some(origin) = origin {
        mode &= origin.mode() | OWNER;
    }
    // The user's umask applies here, as to any new file.
    let file = File::options()
        .write(true)
        .create_new(true)
        .mode(mode)
        .open(path)?;
    if let Some(replaced) = replaced {
        // Only root may give a file away, so the group is tried by itself too.
        _ = fchown(&file, None, Some(replaced.gid()));
        _ = fchown(&file, Some(replaced.uid()), None);
    }
    let created = file.metadata()?;
    if replaced.is_none() {
        mode = created.mode() & 0o777;
    }
    // What one group was allowed, another is not.
    let mut models = replaced.into_iter().chain(origin);
    if models.any(|model| model.gid() != created.gid()) {
        mode &= !GROUP | ((mode & OTHERS) << 3);
    }
    if mode != created.mode() & 0o777 {
        // A file system without modes, such as FAT, refuses. Its files are all alike anyway.
        _ = file.set_permissions(Permissions::from_mode(mode));
    }
    Ok(file)
}

/// Elsewhere, a new file takes its permissions from its folder.
#[cfg(not(unix))]
pub(super) fn create_new(
    path: &Path,
    _: Option<&Metadata>,
    _: Option<&Metadata>,
) -> io::Result<File> {
    File::create_new(path)
}

/// Fails unless the user may write to the file. Renaming another over it would not ask.
pub(super) fn check_writable(path: &Path, metadata: &Metadata) -> io::Result<()> {
    // The system would let root write even this.
    if metadata.permissions().readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    File::options().write(true).open(path)?;
    Ok(())
}
