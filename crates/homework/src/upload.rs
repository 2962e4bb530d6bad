//! The files that come back, loose or in a zip.

use chalkform_notation::MAX_FILE_BYTES;
use serde::{Deserialize, Serialize};
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// The most files of one zip or one folder, those in zips within it included.
pub const MAX_FILES: usize = 2000;
/// The most bytes of a zip, before and after expansion.
pub const MAX_EXPANDED_BYTES: usize = 50 << 20;
/// A platform's zip may hold the zips that students handed in.
const DEEPEST: usize = 2;

/// A file to mark.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Upload {
    /// Its path, within its zip or folder.
    pub name: String,
    /// What is in it. One byte past the limit of a file is enough to tell that it is too long.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// Why it could not be got at, if so.
    pub problem: Option<String>,
}

/// What is left of the limits.
struct Room {
    files: usize,
    bytes: u64,
}

enum Refusal {
    OverLimit(String),
    Damaged(String),
}

impl Upload {
    /// The file `name` with these `bytes`.
    pub fn new(name: &str, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes, problem: None }
    }

    /// The file `name`, which cannot be read for this reason.
    pub fn unreadable(name: &str, problem: String) -> Self {
        Self { name: name.into(), bytes: Vec::new(), problem: Some(problem) }
    }

    /// Whether a file of this name is to be unpacked. Office documents are zips too, and are not.
    pub fn is_zip(name: &str) -> bool {
        name.rsplit_once('.').is_some_and(|(_, ending)| ending.eq_ignore_ascii_case("zip"))
    }

    /// Whether a file of this path is one that a system keeps for itself, and no student's.
    pub fn is_clutter(path: &str) -> bool {
        let is_hidden = |part: &str| part.starts_with('.') && part != "." && part != "..";
        path.split(['/', '\\']).any(|part| is_hidden(part) || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&part))
    }

    /// How much of a file of this name has to be read.
    pub fn bytes_to_read(name: &str) -> usize {
        1 + if Self::is_zip(name) { MAX_EXPANDED_BYTES } else { MAX_FILE_BYTES }
    }

    /// Tells it from other files, by its name and its bytes.
    pub fn fingerprint(&self) -> u64 {
        crate::hash(self.name.bytes().chain([0]).chain(self.bytes.iter().copied()))
    }

    /// The files in it if it is a zip, or else itself. A damaged zip is one unreadable file.
    ///
    /// # Errors
    /// The limit that the zip passes. Nothing of it is used then.
    pub fn unpack(self) -> Result<Vec<Self>, String> {
        let (mut files, mut room) = (Vec::new(), Room { files: MAX_FILES, bytes: MAX_EXPANDED_BYTES as u64 });
        if Self::is_zip(&self.name) && self.bytes.len() > MAX_EXPANDED_BYTES {
            return Err(too_large());
        }
        self.unpack_into(&mut files, &mut room, 0).map(|()| files)
    }

    fn unpack_into(self, files: &mut Vec<Self>, room: &mut Room, depth: usize) -> Result<(), String> {
        if !Self::is_zip(&self.name) || self.problem.is_some() {
            files.push(self);
            return Ok(());
        }
        let folder = if depth == 0 { String::new() } else { format!("{}/", self.name) };
        let entries = match depth < DEEPEST {
            true => entries(&self.bytes, &folder, room),
            false => Err(Refusal::Damaged("it lies too deep in other zips".into())),
        };
        match entries {
            Ok(entries) => entries.into_iter().try_for_each(|entry| entry.unpack_into(files, room, depth + 1)),
            Err(Refusal::OverLimit(why)) => Err(why),
            Err(Refusal::Damaged(why)) => {
                files.push(Self::unreadable(&self.name, format!("This zip cannot be opened: {why}.")));
                Ok(())
            }
        }
    }
}

fn too_large() -> String {
    format!(
        "It is over the limit of {} MiB after expansion. Take out the large files, or mark it in parts.",
        MAX_EXPANDED_BYTES >> 20
    )
}

fn entries(bytes: &[u8], folder: &str, room: &mut Room) -> Result<Vec<Upload>, Refusal> {
    let damaged = |_| Refusal::Damaged("it is damaged, or no zip at all".into());
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index_data(index).map_err(damaged)?;
        // Many programs write UTF-8 without saying so.
        let name = str::from_utf8(entry.name_raw()).map(Into::into).or_else(|_| entry.name()).map_err(damaged)?;
        let (is_skipped, name, stated) =
            (entry.is_dir() || Upload::is_clutter(&name), format!("{folder}{name}"), entry.size());
        if is_skipped {
            continue;
        }
        let too_many = || Refusal::OverLimit(format!("It is over the limit of {MAX_FILES} files. Mark it in parts."));
        room.files = room.files.checked_sub(1).ok_or_else(too_many)?;
        let too_large = || Refusal::OverLimit(too_large());
        room.bytes = room.bytes.checked_sub(stated).ok_or_else(too_large)?;
        // The size that a zip states is not trusted: no more than that is ever expanded.
        let (mut bytes, most) = (Vec::new(), (stated + 1).min(Upload::bytes_to_read(&name) as u64));
        let read =
            archive.by_index(index).map_err(std::io::Error::from).and_then(|it| it.take(most).read_to_end(&mut bytes));
        entries.push(match read {
            Ok(length) if length as u64 <= stated => Upload::new(&name, bytes),
            _ => {
                Upload::unreadable(&name, "In the zip this file is damaged, encrypted or packed in a rare way.".into())
            }
        });
    }
    Ok(entries)
}
