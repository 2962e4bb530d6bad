//! The files that the arguments name: each itself, or those in its folder or its zip.

use crate::failure::Failure;
use crate::input::bytes_of;
use chalkform_homework::{MAX_FILES, Upload};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// The paths of the files, with those of a folder in the order of their names.
pub fn paths(answers: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    let mut paths = Vec::new();
    for answer in answers {
        if !answer.is_dir() {
            paths.push(answer.clone());
            continue;
        }
        let is_wanted =
            |it: &walkdir::DirEntry| it.depth() == 0 || !Upload::is_clutter(&it.file_name().to_string_lossy());
        // What cannot be entered gets its row like a file that cannot be read. A pipe would never end.
        let file = |entry: walkdir::Result<walkdir::DirEntry>| match entry {
            Ok(entry) => Some(entry.into_path()).filter(|path| path.is_file() || !path.exists()),
            Err(error) => error.path().map(Path::to_owned),
        };
        let walk = WalkDir::new(answer).sort_by_file_name().into_iter().filter_entry(is_wanted);
        let found: Vec<PathBuf> = walk.filter_map(file).take(MAX_FILES + 1).collect();
        let error = |why: String| format!("{}: error: {why}", answer.display());
        match found.len() {
            0 => return Err(Failure::BadInput(error("the folder has no files".into()))),
            1..=MAX_FILES => paths.extend(found),
            _ => return Err(Failure::OverLimit(error(format!("the folder is over the limit of {MAX_FILES} files")))),
        }
    }
    Ok(paths)
}

/// The file at `path`, or the files in it if it is a zip.
pub fn load(path: &Path) -> Result<Vec<Upload>, Failure> {
    let name = path.display().to_string();
    let upload = match bytes_of(path, Upload::bytes_to_read(&name)) {
        Ok(bytes) => Upload::new(&name, bytes),
        Err(error) => Upload::unreadable(&name, format!("cannot be read: {error}")),
    };
    upload.unpack().map_err(|why| Failure::OverLimit(format!("{name}: error: {why}")))
}
